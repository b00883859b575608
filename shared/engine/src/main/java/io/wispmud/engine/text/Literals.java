package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Cleans, compares, cuts and measures untrusted strings, such as what a player typed. */
@PluginApi
public final class Literals {
  private static final Pattern BREAKS = Pattern.compile("\\R|\\t");
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069\\ufeff]");
  private static final Pattern MARKS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Literals() {}

  /**
   * Makes one line, without control or direction-override characters, so that it can neither forge
   * a line of its own nor move a reader's cursor.
   */
  public static String oneLine(String raw) {
    return clean(raw).strip();
  }

  /** Like {@link #oneLine}, and keeps the spaces at each end. */
  public static String clean(String raw) {
    return isPlain(raw) ? raw : UNSAFE.matcher(BREAKS.matcher(raw).replaceAll(" ")).replaceAll("");
  }

  /** The form in which names are compared: no case, no accents, single spaces. */
  public static String fold(String name) {
    if (isPlain(name) && !name.contains("  ")) {
      return name.strip().toLowerCase(Locale.ROOT);
    }
    String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
    String bare =
        MARKS.matcher(decomposed.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT)).replaceAll("");
    return Normalizer.normalize(SPACES.matcher(bare).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  /** A short id made from a name: "Test Cellar" gives "test-cellar". */
  public static String slug(String name, String otherwise) {
    String words = fold(name).replace("'", "").replaceAll("[^a-z0-9]+", "-");
    String slug = words.substring(0, Math.min(words.length(), 40)).replaceAll("^-|-$", "");
    return slug.isEmpty() ? otherwise : slug;
  }

  public static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  public static String crop(String text, int characters) {
    return length(text) <= characters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, characters - 1)) + "…";
  }

  /** Repeats someone's words in a message, cut short if they are long. */
  public static String quote(String text) {
    return "\"" + crop(oneLine(text), 40) + "\"";
  }

  /** Cuts text into pieces of at most {@code size} chars, never inside a character. */
  public static List<String> pieces(String text, int size) {
    List<String> pieces = new ArrayList<>();
    int from = 0;
    while (from < text.length()) {
      int to = Math.min(text.length(), from + size);
      if (to < text.length() && Character.isLowSurrogate(text.charAt(to))) {
        to--;
      }
      pieces.add(text.substring(from, to));
      from = to;
    }
    return pieces;
  }

  /** Whether it is all printable ASCII, as nearly every line and name is. */
  private static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
        return false;
      }
    }
    return true;
  }
}
