package io.wispmud.bridges.portal.telnet;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;

/** Replaces the characters that Latin-1 lacks with the nearest ones that it has. */
final class Latin1 {
  private static final String TYPOGRAPHY = "‘’“”–—─━═│┃║•›‹→←↑↓█░";
  private static final String TYPED = "''\"\"-----|||*><><^v#.";

  private Latin1() {}

  static String of(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Latin1::nearest)
        .collect(joining());
  }

  private static String nearest(int character) {
    String itself = Character.toString(character);
    if (character < 256) {
      return itself;
    }
    int known = TYPOGRAPHY.indexOf(character);
    if (known >= 0) {
      return TYPED.substring(known, known + 1);
    }
    if (Character.UnicodeBlock.BOX_DRAWING.equals(Character.UnicodeBlock.of(character))) {
      return "+";
    }
    String bare =
        Normalizer.normalize(itself, Normalizer.Form.NFKD).replaceAll("[\\p{M}\\p{Cf}]", "");
    return bare.chars().allMatch(each -> each < 256) ? bare : "?";
  }
}
