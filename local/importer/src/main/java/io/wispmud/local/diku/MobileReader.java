package io.wispmud.local.diku;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads mobile (NPC) records: ROM's format, and the simple, enhanced and detailed formats of the
 * other dialects.
 */
final class MobileReader {
  private static final Pattern PROGRAM_END = Pattern.compile("(?m)^\\||^#\\d");
  private static final List<String> SEXES = List.of("none", "male", "female");

  private final AreaFileParser reader;
  private final AreaTokenizer in;
  private final Map<String, Object> others = new LinkedHashMap<>();
  private long flags;
  private int level;
  private int gold;
  private String sex = "";

  MobileReader(AreaFileParser reader) {
    this.reader = reader;
    in = reader.in();
  }

  AreaRecord.Mobile read(AreaRecord.Origin origin) {
    AreaRecord.Texts texts = reader.texts("a mobile");
    if (reader.dialect().isOneFile() && in.peek().contains("~")) {
      rom();
    } else {
      classic();
    }
    reader.triggers(others);
    if (in.next() == '>') {
      others.put("programs", in.until(PROGRAM_END));
      if (in.next() == '|') {
        in.letter("|");
      }
    }
    reader.strays(others);
    return new AreaRecord.Mobile(origin, texts, flags, level, gold, sex, others);
  }

  private void rom() {
    others.put("race", in.string("the mobile's race"));
    flags(false);
    in.number("the mobile's group");
    level = in.whole("the mobile's level");
    String first =
        "hitroll %d, hit %s, mana %s, damage %s"
            .formatted(
                in.number("the hitroll"),
                in.dice("the hit points"),
                in.dice("the mana"),
                in.dice("the damage"));
    String middle =
        reader.labelled(
            "attack",
            "pierce-ac",
            "bash-ac",
            "slash-ac",
            "magic-ac",
            "offence",
            "immune",
            "resistant",
            "vulnerable",
            "position",
            "usual-position");
    sex = in.word("the mobile's sex");
    gold = in.whole("the mobile's wealth");
    others.put(
        "stats",
        String.join(", ", first, middle, reader.labelled("form", "parts", "size", "material")));
    while (in.next() == 'F' || in.next() == 'M') {
      if (in.letter("F or M") == 'M') {
        AreaFileParser.append(
            others,
            "programs",
            "%s %d %s"
                .formatted(
                    in.word("a program's trigger"),
                    in.number("a program's number"),
                    in.string("a program's phrase"))
                .strip());
      } else {
        String set = in.word("the flags to remove from");
        long removed = in.flags("the flags to remove", Dialect.ROM);
        flags &= set.startsWith("act") ? ~removed : -1;
        AreaFileParser.append(others, "removed-flags", set + " " + removed);
      }
    }
  }

  private void classic() {
    flags(!reader.dialect().isOneFile() && in.width() >= 10);
    in.expect(Character.isLetter(in.next()), "the mobile's type, S or E");
    char type = Character.toUpperCase(in.letter("the mobile's type"));
    if (type != 'S' && type != 'E') {
      detailed();
      return;
    }
    level = in.whole("the mobile's level");
    String stats =
        "thac0 %d, ac %d, hit %s, damage %s"
            .formatted(
                in.number("the hitroll"),
                in.number("the armour class"),
                in.dice("the hit points"),
                in.dice("the damage"));
    gold = in.whole("the mobile's gold");
    others.put("stats", stats + ", " + reader.labelled("experience", "position", "usual-position"));
    sex();
    while (type == 'E' && !reader.isBetweenRecords()) {
      String line = in.row("E");
      if (line.equals("E")) {
        break;
      }
      AreaFileParser.append(others, "enhancements", line);
    }
  }

  /** DikuMUD's older form, which gives every statistic. */
  private void detailed() {
    String stats =
        reader.labelled(
            "strength",
            "intelligence",
            "wisdom",
            "dexterity",
            "constitution",
            "least-hit",
            "most-hit",
            "ac",
            "mana",
            "moves");
    gold = in.whole("the mobile's gold");
    stats += ", " + reader.labelled("experience", "position", "usual-position");
    sex = SEXES.get(AreaNumbers.within(in.number("the mobile's sex"), 0, 2));
    stats += ", " + reader.labelled("class");
    level = in.whole("the mobile's level");
    others.put(
        "stats",
        stats
            + ", "
            + reader.labelled(
                "age",
                "weight",
                "height",
                "drunk",
                "full",
                "thirst",
                "save-paralysis",
                "save-rod",
                "save-petrification",
                "save-breath",
                "save-spell"));
  }

  private void flags(boolean wide) {
    flags = reader.flags("the mobile's flags", wide, others);
    long affects = reader.flags("the mobile's affects", wide, others);
    int alignment = in.whole("the mobile's alignment");
    if (affects != 0) {
      others.put("affects", affects);
    }
    if (alignment != 0) {
      others.put("alignment", alignment);
    }
  }

  private void sex() {
    int number = in.whole("the mobile's sex");
    sex = number >= 0 && number < SEXES.size() ? SEXES.get(number) : "either";
    String rest = in.rest();
    if (!rest.isEmpty()) {
      others.put("numbers", rest);
    }
  }
}
