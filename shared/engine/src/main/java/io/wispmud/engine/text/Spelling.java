package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Suggests the known word that a mistyped one was probably meant to be. */
@PluginApi
public final class Spelling {
  private Spelling() {}

  /** The known word within a typing error or two of {@code typed}. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    int tolerance = word.length() < 3 ? 0 : word.length() < 6 ? 1 : 2;
    Map<Integer, String> byDistance = new TreeMap<>();
    for (String candidate : known) {
      if (Math.abs(candidate.length() - word.length()) <= tolerance) {
        int distance = distance(word, candidate.toLowerCase(Locale.ROOT));
        if (distance <= tolerance) {
          byDistance.putIfAbsent(distance, candidate);
        }
      }
    }
    return byDistance.values().stream().findFirst();
  }

  /** A sentence that suggests the nearest known word, or else {@code otherwise}. */
  public static String suggest(String typed, Collection<String> known, String otherwise) {
    return nearest(typed, known)
        .or(
            () ->
                known.stream()
                    .filter(word -> typed.length() >= 4 && word.startsWith(typed))
                    .findFirst())
        .map(word -> "Did you mean \"" + word + "\"?")
        .orElse(otherwise);
  }

  /** Edit distance, in which swapping two neighbours counts as one error. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
