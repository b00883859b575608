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
public record AreaFile(Path path, List<AreaRecord> entries, boolean coloured) {
  private static final Pattern NEXT_RECORD = Pattern.compile("(?m)^#\\d+\\s*$|^\\$~?\\s*$");
  private static final Pattern WIDE_ROOM =
      Pattern.compile("(?m)~\\s*\\n-?\\d+( +\\w+){4} +-?\\d+ *$");
  private static final Pattern WIDE_THING = Pattern.compile("(?m)~\\s*\\n\\w+( +-?\\w+){9,12} *$");
  private static final Pattern END_OF_COLOUR = Pattern.compile("@n(?![\\w-]+\\.[a-z])");
  private static final Pattern DIKU_END = Pattern.compile("#\\d+\\s+\\$~\\s*$");

  /**
   * Parses a file, or returns empty if it is not an area file of any known kind.
   *
   * @throws AreaSyntaxError if it is a malformed area file
   */
  public static Optional<AreaFile> read(Path path, byte[] bytes) {
    String text = AreaFileDecoder.of(bytes);
    AreaSyntaxError last = null;
    for (AreaFileKind kind : AreaFileKind.of(path, text)) {
      try {
        return Optional.of(
            kind == AreaFileKind.ARE
                ? new AreaFile(path, new AreReader(path, text).read(), text.contains("{x"))
                : new AreaFile(
                    path, eitherWay(path, kind, text), END_OF_COLOUR.matcher(text).find()));
      } catch (AreaSyntaxError fault) {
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
  private static List<AreaRecord> eitherWay(Path path, AreaFileKind kind, String text) {
    Dialect dialect = dialect(kind, text);
    try {
      return entries(kind, new AreaFileParser(path, new AreaTokenizer(text, true), dialect));
    } catch (AreaSyntaxError first) {
      try {
        return entries(kind, new AreaFileParser(path, new AreaTokenizer(text, false), dialect));
      } catch (AreaSyntaxError second) {
        throw first.line() >= second.line() ? first : second;
      }
    }
  }

  /**
   * Guesses the dialect. tbaMUD has longer lines of flags, and DikuMUD ends a file with a record
   * number that has no record.
   */
  private static Dialect dialect(AreaFileKind kind, String text) {
    if ((kind == AreaFileKind.WLD ? WIDE_ROOM : WIDE_THING).matcher(text).find()) {
      return Dialect.TBA;
    }
    String end = text.substring(Math.max(0, text.stripTrailing().length() - 40));
    return DIKU_END.matcher(end).find() && !end.contains("#99999") ? Dialect.DIKU : Dialect.CIRCLE;
  }

  private static List<AreaRecord> entries(AreaFileKind kind, AreaFileParser reader) {
    if (kind == AreaFileKind.SHP) {
      return reader.isAtEnd() ? List.of() : ShopReader.file(reader);
    }
    List<AreaRecord> entries = new ArrayList<>();
    reader.records(
        "a record",
        origin ->
            entries.add(
                switch (kind) {
                  case WLD -> RoomReader.read(reader, origin);
                  case MOB -> new MobileReader(reader).read(origin);
                  case OBJ -> ObjectReader.read(reader, origin);
                  case ZON -> ZoneReader.read(reader, origin);
                  default ->
                      new AreaRecord.Verbatim(
                          origin,
                          kind == AreaFileKind.TRG ? "triggers" : "quests",
                          reader.in().until(NEXT_RECORD));
                }));
    reader.in().expect(reader.in().next() != '#', "# and the number of a record");
    return entries;
  }
}
