package io.wispmud.local.diku;

import org.jspecify.annotations.Nullable;

/** Parses and clamps the numbers in area files, without failing on bad ones. */
public final class AreaNumbers {
  private AreaNumbers() {}

  /** Parses a number, or returns 0 if the word is not one. */
  public static int of(@Nullable String word) {
    return word != null && word.matches("[-+]?\\d{1,18}") ? whole(Long.parseLong(word)) : 0;
  }

  public static int within(long number, int least, int most) {
    return (int) Math.max(least, Math.min(most, number));
  }

  static int whole(long number) {
    return within(number, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }
}
