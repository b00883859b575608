package io.wispmud.local.diku;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file that is being read, and what the readers of its records share. */
record Reader(Path file, Cursor in, Dialect dialect) {
  private static final Pattern NUMBERED = Pattern.compile("#\\s*\\d+.*");
  private static final Pattern END = Pattern.compile("(\\$~?|#\\s*[A-Za-z$].*)?");
  private static final Pattern TRIGGER = Pattern.compile("T\\s+\\d+.*");

  Reader as(Dialect other) {
    return new Reader(file, in, other);
  }

  Entry.Origin origin(int vnum) {
    return new Entry.Origin(file, in.line(), vnum, dialect);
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
   * Reads numbered records up to an end mark. In an .are file #0 is one, and elsewhere a record.
   */
  void records(String noun, Consumer<Entry.Origin> each) {
    while (!isAtEnd()) {
      in.expect(in.sees(NUMBERED), "# and the number of " + noun);
      int line = in.line();
      in.letter("#");
      int vnum = in.whole("the number of " + noun);
      if (dialect.isOneFile() ? vnum == 0 : in.atEnd() || in.peek().matches("\\$~?")) {
        return;
      }
      each.accept(new Entry.Origin(file, line, vnum, dialect));
    }
  }

  Entry.Texts texts(String noun) {
    return new Entry.Texts(
        in.string("the keywords of " + noun),
        in.string("the short description of " + noun),
        in.string("the long description of " + noun),
        in.string("the last description of " + noun));
  }

  Entry.Extra extra() {
    return new Entry.Extra(
        in.string("the keywords of an extra description"), in.string("an extra description"));
  }

  /** tbaMUD's lines that attach triggers. */
  void triggers(Map<String, Object> others) {
    while (in.sees(TRIGGER)) {
      in.letter("T");
      append(others, "triggers", in.whole("the number of a trigger"));
      in.rest();
    }
  }

  /** DikuMUD finds each record by its number, whatever lies between. Returns whether it is that. */
  boolean strays(Map<String, Object> others) {
    while (dialect == Dialect.DIKU && !isBetweenRecords()) {
      append(others, "stray-lines", in.row("a record"));
    }
    return dialect == Dialect.DIKU;
  }

  /** tbaMUD writes each set of flags as four words, of which stock games use the first. */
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

  /** Reads words that have no use here, and gives them with their labels. */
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
