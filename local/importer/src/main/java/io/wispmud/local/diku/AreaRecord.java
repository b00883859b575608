package io.wispmud.local.diku;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One record of an area file, with its texts and numbers as they were written. */
public sealed interface AreaRecord {
  Origin origin();

  /**
   * Where a record was read, and its vnum (its number in the source world), or -1 if it has none.
   */
  record Origin(Path file, int line, int vnum, Dialect dialect) {}

  /** An extra description. */
  record Extra(String keywords, String text) {}

  /** An exit. {@code door} is 0 for none, and {@code to} and {@code key} are negative for none. */
  record Way(int line, int direction, String text, String keywords, int door, int key, int to) {}

  /**
   * The four texts of a mobile or an object: its keywords, its name, its line in a room's
   * description, and a longer text.
   */
  record Texts(String keywords, String name, String line, String more) {}

  /** A bonus or penalty that an object gives. {@code location} is the number of the statistic. */
  record Apply(int location, int amount) {}

  /**
   * A zone, or the header of an .are file. Its vnums run from {@code first} to {@code last}; {@code
   * first} is -1 if the file does not give it.
   */
  record Zone(
      Origin origin,
      String name,
      String credits,
      int first,
      int last,
      int minutes,
      List<Reset> resets,
      Map<String, Object> others)
      implements AreaRecord {}

  /**
   * A room. In every record, {@code others} holds the values that have no component of their own.
   */
  record Room(
      Origin origin,
      String name,
      String text,
      long flags,
      int sector,
      List<Way> ways,
      List<Extra> extras,
      Map<String, Object> others)
      implements AreaRecord {}

  /** A mobile, which is the Diku word for an NPC. */
  record Mobile(
      Origin origin,
      Texts texts,
      long flags,
      int level,
      int gold,
      String sex,
      Map<String, Object> others)
      implements AreaRecord {}

  /** An object. Its weight is in pounds. */
  record Article(
      Origin origin,
      Texts texts,
      String type,
      long flags,
      long wear,
      List<String> values,
      double weight,
      int cost,
      List<Extra> extras,
      List<Apply> applies,
      Map<String, Object> others)
      implements AreaRecord {
    /** Returns the value at this index as it was written, or an empty string if there is none. */
    public String word(int index) {
      return index < values.size() ? values.get(index) : "";
    }

    public int value(int index) {
      return AreaNumbers.of(word(index));
    }

    public long bits(int index) {
      return DikuFlags.parse(word(index), origin.dialect()).orElse(0L);
    }
  }

  /**
   * One reset command, which spawns something or sets a door. Its first number says whether it runs
   * only if the previous one did.
   */
  record Reset(Origin origin, char command, List<Integer> numbers, String written)
      implements AreaRecord {
    public int number(int index) {
      return index < numbers.size() ? numbers.get(index) : -1;
    }
  }

  /** A shop. With no {@code wares}, its keeper sells what the resets give it. */
  record Shop(
      Origin origin,
      int keeper,
      List<Integer> wares,
      boolean buys,
      int markup,
      Map<String, Object> others)
      implements AreaRecord {}

  /** A special procedure or a program, attached to the mobile whose vnum is in {@code origin}. */
  record Special(Origin origin, String name) implements AreaRecord {}

  /** A trigger, a program, a quest or an unknown section, kept as it was written. */
  record Verbatim(Origin origin, String kind, String text) implements AreaRecord {}

  /** A help topic. */
  record Help(Origin origin, int level, String keywords, String text) implements AreaRecord {}

  /** A social's eight lines, of which some are empty. */
  record Social(Origin origin, String name, List<String> lines) implements AreaRecord {}
}
