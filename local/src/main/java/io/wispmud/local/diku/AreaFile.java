package io.wispmud.local.diku;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The parsed records of one area file.
 *
 * @param coloured whether the file has a colour-reset code, which shows that its other colour codes
 *     are intended
 */
public record AreaFile(Path path, List<Entry> entries, boolean coloured) {
  private static final Pattern NEXT_RECORD = Pattern.compile("(?m)^#\\d+\\s*$|^\\$~?\\s*$");
  private static final Pattern WIDE_ROOM =
      Pattern.compile("(?m)~\\s*\\n-?\\d+( +\\w+){4} +-?\\d+ *$");
  private static final Pattern WIDE_THING = Pattern.compile("(?m)~\\s*\\n\\w+( +-?\\w+){9,12} *$");
  private static final Pattern END_OF_COLOUR = Pattern.compile("@n(?![\\w-]+\\.[a-z])");
  private static final Pattern DIKU_END = Pattern.compile("#\\d+\\s+\\$~\\s*$");

  /**
   * Parses a file, or returns empty if it is not an area file of any known kind.
   *
   * @throws Misread if it is a malformed area file
   */
  public static Optional<AreaFile> read(Path path, byte[] bytes) {
    String text = Decoding.of(bytes);
    Misread last = null;
    for (Kind kind : Kind.of(path, text)) {
      try {
        return Optional.of(
            kind == Kind.ARE
                ? new AreaFile(path, new AreReader(path, text).read(), text.contains("{x"))
                : new AreaFile(
                    path, eitherWay(path, kind, text), END_OF_COLOUR.matcher(text).find()));
      } catch (Misread fault) {
        last = fault;
      }
    }
    if (last != null) {
      throw last;
    }
    return Optional.empty();
  }

  /**
   * Tries both rules for ending a string: tbaMUD allows tildes inside one, and older servers allow
   * a comment after the tilde. If both fail, it reports the error that got further.
   */
  private static List<Entry> eitherWay(Path path, Kind kind, String text) {
    Dialect dialect = dialect(kind, text);
    try {
      return entries(kind, new Reader(path, new Cursor(text, true), dialect));
    } catch (Misread first) {
      try {
        return entries(kind, new Reader(path, new Cursor(text, false), dialect));
      } catch (Misread second) {
        throw first.line() >= second.line() ? first : second;
      }
    }
  }

  /**
   * Guesses the dialect. tbaMUD has longer lines of flags, and DikuMUD ends a file with a record
   * number that has no record.
   */
  private static Dialect dialect(Kind kind, String text) {
    if ((kind == Kind.WLD ? WIDE_ROOM : WIDE_THING).matcher(text).find()) {
      return Dialect.TBA;
    }
    String end = text.substring(Math.max(0, text.stripTrailing().length() - 40));
    return DIKU_END.matcher(end).find() && !end.contains("#99999") ? Dialect.DIKU : Dialect.CIRCLE;
  }

  private static List<Entry> entries(Kind kind, Reader reader) {
    if (kind == Kind.SHP) {
      return reader.isAtEnd() ? List.of() : ShopReader.file(reader);
    }
    List<Entry> entries = new ArrayList<>();
    reader.records(
        "a record",
        origin ->
            entries.add(
                switch (kind) {
                  case WLD -> RoomReader.read(reader, origin);
                  case MOB -> new MobileReader(reader).read(origin);
                  case OBJ -> ArticleReader.read(reader, origin);
                  case ZON -> ZoneReader.read(reader, origin);
                  default ->
                      new Entry.Verbatim(
                          origin,
                          kind == Kind.TRG ? "triggers" : "quests",
                          reader.in().until(NEXT_RECORD));
                }));
    reader.in().expect(reader.in().next() != '#', "# and the number of a record");
    return entries;
  }
}
