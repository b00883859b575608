package io.wispmud.local.diku;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The file being parsed, with the parsing steps that the readers of each kind of record share. */
record AreaFileParser(Path file, AreaTokenizer in, Dialect dialect) {
  private static final Pattern NUMBERED = Pattern.compile("#\\s*\\d+.*");
  private static final Pattern END = Pattern.compile("(\\$~?|#\\s*[A-Za-z$].*)?");
  private static final Pattern TRIGGER = Pattern.compile("T\\s+\\d+.*");

  AreaFileParser as(Dialect other) {
    return new AreaFileParser(file, in, other);
  }

  AreaRecord.Origin origin(int vnum) {
    return new AreaRecord.Origin(file, in.line(), vnum, dialect);
  }

  /** Whether the file ends here, or another section begins. */
  boolean isAtEnd() {
    return in.sees(END);
  }

  /** Whether the record is over, with or without its end mark. */
  boolean isBetweenRecords() {
    return isAtEnd() || in.next() == '#';
  }

  /**
   * Reads numbered records up to an end mark. {@code #0} is an end mark in an .are file, but an
   * ordinary record in other files.
   */
  void records(String noun, Consumer<AreaRecord.Origin> each) {
    while (!isAtEnd()) {
      in.expect(in.sees(NUMBERED), "# and the number of " + noun);
      int line = in.line();
      in.letter("#");
      int vnum = in.whole("the number of " + noun);
      if (dialect.isOneFile() ? vnum == 0 : in.atEnd() || in.peek().matches("\\$~?")) {
        return;
      }
      each.accept(new AreaRecord.Origin(file, line, vnum, dialect));
    }
  }

  AreaRecord.Texts texts(String noun) {
    return new AreaRecord.Texts(
        in.string("the keywords of " + noun),
        in.string("the short description of " + noun),
        in.string("the long description of " + noun),
        in.string("the last description of " + noun));
  }

  AreaRecord.Extra extra() {
    return new AreaRecord.Extra(
        in.string("the keywords of an extra description"), in.string("an extra description"));
  }

  /** Reads any of tbaMUD's {@code T} lines, which attach triggers to a record. */
  void triggers(Map<String, Object> others) {
    while (in.sees(TRIGGER)) {
      in.letter("T");
      append(others, "triggers", in.whole("the number of a trigger"));
      in.rest();
    }
  }

  /**
   * In the DikuMUD dialect, moves any lines before the next record into {@code others}, since that
   * server ignores them. Returns whether the dialect is DikuMUD.
   */
  boolean strays(Map<String, Object> others) {
    while (dialect == Dialect.DIKU && !isBetweenRecords()) {
      append(others, "stray-lines", in.row("a record"));
    }
    return dialect == Dialect.DIKU;
  }

  /**
   * Reads a set of flags. With {@code wide}, they are tbaMUD's four words: it returns the first,
   * which is all that stock games use, and puts the rest in {@code others}.
   */
  long flags(String what, boolean wide, Map<String, Object> others) {
    long first = in.flags(what, dialect);
    for (int more = 0; wide && more < 3; more++) {
      long bits = in.flags(what, dialect);
      if (bits != 0) {
        append(others, "more-flags", bits);
      }
    }
    return first;
  }

  /**
   * Reads one word for each label, and returns them as labelled text. It is for values that WispMUD
   * does not use.
   */
  String labelled(String... labels) {
    return Stream.of(labels)
        .map(label -> label + " " + in.word("the " + label))
        .collect(joining(", "));
  }

  static void append(Map<String, Object> others, String key, Object value) {
    others.merge(
        key,
        List.of(value),
        (old, one) -> Stream.concat(((List<?>) old).stream(), Stream.of(value)).toList());
  }
}
