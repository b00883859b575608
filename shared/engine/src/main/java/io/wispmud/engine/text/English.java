package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** English grammar for messages: articles, plurals, numbers and the forms of verbs. */
@PluginApi
public final class English {
  private static final List<String> NUMBERS =
      List.of(
          "no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
          "eleven", "twelve");
  private static final Pattern ARTICLE = Pattern.compile("(?i)^(an?|the|some) +(?=\\S)");
  private static final Pattern VOWEL_SOUND =
      Pattern.compile(
          "(?i)^(?!uni[^nmd]|u[rst][aeiou]|eu|ewe|on(c?e)\\b)([aeiou]|hour|hon(est|ou?r)|heir|8|1[18]\\b)");
  private static final Pattern AFTER_HEAD = Pattern.compile(" (of|with|in|on|for|from|to) ");
  private static final Map<String, String> IRREGULAR =
      Map.of(
          "foot",
          "feet",
          "tooth",
          "teeth",
          "goose",
          "geese",
          "mouse",
          "mice",
          "child",
          "children",
          "person",
          "people",
          "ox",
          "oxen",
          "human",
          "humans",
          "talisman",
          "talismans",
          "shaman",
          "shamans");
  private static final Pattern UNCHANGING = Pattern.compile("(?i).*(fish|sheep|deer|trout|salmon)");

  private static final List<List<String>> IRREGULAR_VERBS =
      Stream.of(
              "are is be am",
              "were was",
              "have has",
              "do does",
              "go goes",
              "can can",
              "may may",
              "must must",
              "will will",
              "don't doesn't",
              "aren't isn't",
              "ache aches")
          .map(forms -> List.of(forms.split(" ", -1)))
          .toList();

  private English() {}

  /** "lantern" gains "a". A name with a capital or an article of its own stays as it is. */
  public static String withArticle(String name) {
    if (ARTICLE.matcher(name).find() || !isCommon(name)) {
      return name;
    }
    return (VOWEL_SOUND.matcher(Literals.fold(name)).find() ? "an " : "a ") + name;
  }

  public static String withoutArticle(String name) {
    return ARTICLE.matcher(name).replaceFirst("");
  }

  /** "a lantern", "two lanterns", "40 pairs of boots". */
  public static String count(int howMany, String name) {
    if (howMany == 1) {
      return withArticle(name);
    }
    String number = howMany < NUMBERS.size() ? NUMBERS.get(howMany) : String.valueOf(howMany);
    return name.startsWith("some ")
        ? number + " lots of " + withoutArticle(name)
        : number + " " + plural(withoutArticle(name));
  }

  /** "1 room", "12 rooms". */
  public static String tally(long howMany, String name) {
    return howMany + " " + (howMany == 1 ? name : plural(name));
  }

  public static String plural(String name) {
    Matcher tail = AFTER_HEAD.matcher(name);
    int end = tail.find() ? tail.start() : name.length();
    int start = name.lastIndexOf(' ', end - 1) + 1;
    return name.substring(0, start)
        + pluralOfWord(name.substring(start, end))
        + name.substring(end);
  }

  /** Reads yes, on or true, and their opposites. */
  public static Optional<Boolean> yesOrNo(String word) {
    return switch (word.strip().toLowerCase(Locale.ROOT)) {
      case "yes", "y", "on", "true" -> Optional.of(true);
      case "no", "n", "off", "false" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  /**
   * Conjugates a verb that is given in either form: as after "you" if {@code plural}, or else as
   * after "Ann".
   */
  public static String conjugate(String verb, boolean plural) {
    for (List<String> forms : IRREGULAR_VERBS) {
      if (forms.contains(verb)) {
        return forms.get(plural ? 0 : 1);
      }
    }
    String base =
        verb.replaceFirst("(?<=..[^aeiou])ies$", "y")
            .replaceFirst("(?<=ss|x|zz|ch|sh)es$|(?<=[^su])s$", "");
    return plural
        ? base
        : base.replaceFirst("(?<=[^aeiou])y$", "ie").replaceFirst("(?<=s|x|z|ch|sh|[^o]o)$", "e")
            + "s";
  }

  public static String capitalise(String text) {
    if (text.isEmpty()) {
      return text;
    }
    int first = text.codePointAt(0);
    return Character.toString(Character.toTitleCase(first))
        + text.substring(Character.charCount(first));
  }

  private static boolean isCommon(String name) {
    return !name.isEmpty()
        && (Character.isLowerCase(name.codePointAt(0)) || Character.isDigit(name.codePointAt(0)));
  }

  private static String pluralOfWord(String word) {
    if (UNCHANGING.matcher(word).matches() || !word.matches(".*\\p{IsLatin}")) {
      return word;
    }
    return IRREGULAR.getOrDefault(
        word,
        (word + "\n")
            .replaceFirst("man\n", "men")
            .replaceFirst("(kni|wi|li)fe\n|(lea|loa|thie|el|al|ol|ar)f\n", "$1$2ves")
            .replaceFirst("(?<=[^aeiou])y\n", "ies")
            .replaceFirst("(?<=s|x|z|ch|sh|ato)\n", "es")
            .replace("\n", "s"));
  }
}
