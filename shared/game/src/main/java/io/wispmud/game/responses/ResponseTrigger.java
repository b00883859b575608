package io.wispmud.game.responses;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Npc;
import io.wispmud.game.socials.Gestured;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The pattern of speech, a social, an arrival or a gift that sets off an NPC's response.
 *
 * @param pattern words in order, each with alternatives, or a regular expression between slashes
 */
record ResponseTrigger(Cause cause, String pattern) {
  private static final int LONGEST = 200;
  private static final int MOST_REPEATS = 100;
  private static final java.util.regex.Pattern REPEAT =
      java.util.regex.Pattern.compile("\\{(\\d{1,4})(?:,(\\d{0,4}))?}");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  /** The kinds of event that an NPC can respond to. All but SAY are written with an @ in front. */
  enum Cause {
    SAY,
    TOLD,
    SOCIAL,
    ARRIVAL,
    GIFT
  }

  /** Reads a trigger, or refuses it. */
  static ResponseTrigger parse(String typed) {
    String text = typed.strip();
    String[] halves =
        (text.startsWith("@")
                ? text.substring(1) + " "
                : (text.startsWith("%") ? "social " : "say ") + text)
            .split(" ", 2);
    Cause cause =
        Stream.of(Cause.values())
            .filter(each -> each.name().equalsIgnoreCase(halves[0]))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "A trigger is words, a /regular expression/, or one of @told, @social,"
                            + " @arrival and @gift. See help responses."));
    String pattern = halves[1].strip();
    if (pattern.length() > LONGEST) {
      throw new Refusal("A trigger has at most " + LONGEST + " characters.");
    } else if (isExpression(pattern) && cause != Cause.SOCIAL && cause != Cause.ARRIVAL) {
      check(pattern);
      return new ResponseTrigger(cause, pattern);
    }
    String words = Literals.fold(pattern).replaceAll(" *\\| *", "|");
    if (cause == Cause.ARRIVAL
        ? !words.isEmpty()
        : cause == Cause.SOCIAL
            ? !words.matches("[%\\w|-]+( me)?")
            : (cause == Cause.SAY && words.isEmpty())
                || Stream.of(words.split("[ |]", -1))
                    .anyMatch(word -> !words.isEmpty() && wordsOf(word).isEmpty())) {
      throw new Refusal(
          Literals.quote(typed)
              + " cannot be a trigger. Write one such as frog|toad pond, /^hi+$/, @told ferry,"
              + " @social %violent me, @arrival or @gift fish.");
    }
    return new ResponseTrigger(cause, words);
  }

  /**
   * Whether it matches speech, or the name of a gift. Case, accents and punctuation count only in
   * an expression.
   */
  boolean matches(String text) {
    if (isExpression(pattern)) {
      return compile(pattern).matcher(text).find();
    }
    List<String> rest = wordsOf(text);
    for (String choices : pattern.isEmpty() ? List.<String>of() : List.of(pattern.split(" ", -1))) {
      List<String> ahead = rest;
      OptionalInt end =
          Stream.of(choices.split("\\|", -1))
              .map(ResponseTrigger::wordsOf)
              .filter(choice -> Collections.indexOfSubList(ahead, choice) >= 0)
              .mapToInt(choice -> Collections.indexOfSubList(ahead, choice) + choice.size())
              .min();
      if (end.isEmpty()) {
        return false;
      }
      rest = rest.subList(end.getAsInt(), rest.size());
    }
    return true;
  }

  boolean matches(Gestured gesture, Npc npc) {
    List<String> names = List.of(pattern.replaceFirst(" me$", "").split("\\|", -1));
    return (names.contains(gesture.social()) || names.contains("%" + gesture.category()))
        && (!pattern.endsWith(" me")
            || Optional.ofNullable(gesture.target()).filter(npc::isLike).isPresent());
  }

  /** Its priority: when several triggers match, the one with the highest weight wins. */
  int weight() {
    return (cause == Cause.TOLD ? 1000 : 0)
        + (pattern.isEmpty() ? 0 : 2 * pattern.split(" ", -1).length)
        - (pattern.contains("%") ? 1 : 0);
  }

  @Override
  public String toString() {
    return cause == Cause.SAY && !pattern.matches("[@%].*")
        ? pattern
        : ("@" + Formats.word(cause) + " " + pattern).strip();
  }

  private static boolean isExpression(String pattern) {
    return pattern.length() > 2 && pattern.startsWith("/") && pattern.endsWith("/");
  }

  /**
   * Refuses an invalid expression, or one with too many counted repeats. RE2 expands each counted
   * repeat, so nested ones multiply the compiled size.
   */
  private static void check(String pattern) {
    if (REPEAT
            .matcher(pattern)
            .results()
            .mapToDouble(
                repeat ->
                    Math.max(
                        1,
                        Integer.parseInt(
                            repeat.group(2) == null || repeat.group(2).isEmpty()
                                ? repeat.group(1)
                                : repeat.group(2))))
            .reduce(1, (one, other) -> one * other)
        > MOST_REPEATS) {
      throw new Refusal(
          "That expression repeats too much. Its counts in braces may multiply to "
              + MOST_REPEATS
              + " at most.");
    }
    try {
      compile(pattern);
    } catch (PatternSyntaxException e) {
      throw new Refusal(
          "That is not a regular expression in RE2's syntax: " + e.getDescription() + ".");
    }
  }

  private static Pattern compile(String pattern) {
    return Pattern.compile(pattern.substring(1, pattern.length() - 1), Pattern.CASE_INSENSITIVE);
  }

  private static List<String> wordsOf(String text) {
    return Stream.of(BETWEEN_WORDS.split(Literals.fold(text)))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
