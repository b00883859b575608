package io.wispmud.local.diku;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of area file, named after their usual extensions. */
enum AreaFileKind {
  ARE,
  WLD,
  MOB,
  OBJ,
  ZON,
  SHP,
  TRG,
  QST;

  private static final Pattern NUMBERS = Pattern.compile("-?\\d+(\\s+[-\\w|]+)+\\s+-?\\d+");
  private static final Pattern OF_A_MOBILE = Pattern.compile("([-\\w|]+\\s+){2,8}-?\\d+\\s+[A-Z]");
  private static final Pattern OF_AN_OBJECT = Pattern.compile("\\d+(\\s+[-\\w|]+){2,12}");
  private static final int MOST_STRINGS = 5;

  /**
   * Returns the kinds to try: first the one that the first record looks like, then the one that the
   * extension names.
   */
  static List<AreaFileKind> of(Path file, String text) {
    String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
    return Stream.concat(
            byShape(new AreaTokenizer(text, true)).stream(),
            Stream.of(values()).filter(kind -> name.endsWith("." + kind)))
        .distinct()
        .toList();
  }

  private static Optional<AreaFileKind> byShape(AreaTokenizer in) {
    if (in.peek()
        .matches(
            "#(AREA|AREADATA|HELPS|SOCIALS|MOBILES|MOBOLD|OBJECTS|OBJOLD|ROOMS|RESETS|SHOPS|SPECIALS)\\b.*")) {
      return Optional.of(ARE);
    } else if (in.peek().matches("#\\d+~|.*Shop File~")) {
      return Optional.of(SHP);
    } else if (!in.peek().matches("#\\d+")) {
      return Optional.empty();
    }
    in.row("a number");
    try {
      for (int strings = 1; strings <= MOST_STRINGS; strings++) {
        in.string("a text");
        if (strings == 4 && (in.sees(OF_A_MOBILE) || in.sees(OF_AN_OBJECT))) {
          return Optional.of(in.sees(OF_A_MOBILE) ? MOB : OBJ);
        } else if (in.sees(NUMBERS)) {
          return byCount(strings, in);
        }
      }
      return Optional.empty();
    } catch (AreaSyntaxError broken) {
      return Optional.empty();
    }
  }

  private static Optional<AreaFileKind> byCount(int strings, AreaTokenizer in) {
    int width = in.width();
    in.row("numbers");
    return Optional.ofNullable(
        switch (strings) {
          case 1 -> width == 3 && in.sentence().endsWith("~") ? TRG : ZON;
          case 2 -> width == 3 || width == 6 ? WLD : ZON;
          case MOST_STRINGS -> QST;
          default -> null;
        });
  }
}
