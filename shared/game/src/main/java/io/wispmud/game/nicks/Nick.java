package io.wispmud.game.nicks;

import static java.util.stream.Collectors.joining;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A player's alias for a command line. In its pattern, {@code $1} to {@code $9} and {@code *} match
 * any words, and {@code ?} matches one character. Words typed after the pattern are appended to the
 * replacement.
 */
record Nick(String pattern, String replacement) {
  private static final int MOST_WILDCARDS = 9;
  private static final Pattern TOKEN = Pattern.compile("\\$[1-9]| +|.");
  private static final Pattern ARGUMENT = Pattern.compile("\\$[1-9]");

  /** Makes a nick, or refuses it. */
  static Nick of(String pattern, String replacement) {
    List<String> given = found(ARGUMENT, pattern);
    if (!Character.isLetterOrDigit(pattern.codePointAt(0))
        && "$*?".indexOf(pattern.charAt(0)) >= 0) {
      throw new Refusal("A pattern begins with a word of its own, or it would catch every line.");
    }
    if (found(TOKEN, pattern).stream().filter(token -> token.matches("\\$[1-9]|[*?]")).count()
        > MOST_WILDCARDS) {
      throw new Refusal("A pattern has at most " + MOST_WILDCARDS + " of $1, * and ? together.");
    }
    if (given.stream().distinct().count() < given.size()
        || !given.containsAll(found(ARGUMENT, replacement))) {
      throw new Refusal(
          "Each of $1 to $9 stands once in the pattern, and the replacement uses only those.");
    }
    return new Nick(pattern.replaceAll(" +", " "), replacement);
  }

  /** A cheap check of the line's beginning. If it returns false, {@link #expand} cannot match. */
  boolean mayApplyTo(String line) {
    return line.regionMatches(true, 0, pattern, 0, pattern.split("[ $*?]", 2)[0].length());
  }

  boolean isLike(Nick other) {
    return pattern.equalsIgnoreCase(other.pattern);
  }

  /**
   * Returns the rewritten line, if the pattern matches. A {@code $1} in the typed line is not
   * expanded.
   */
  Optional<String> expand(String line) {
    List<String> tokens = found(TOKEN, pattern);
    boolean open = tokens.get(tokens.size() - 1).matches("\\$.|\\*");
    Matcher typed =
        Pattern.compile(
                "(?i)"
                    + tokens.stream().map(Nick::regex).collect(joining())
                    + (open ? "()" : "( .*)?"))
            .matcher(line);
    if (!typed.matches()) {
      return Optional.empty();
    }
    List<String> given = found(ARGUMENT, pattern);
    String filled =
        found(TOKEN, replacement).stream()
            .map(token -> given.contains(token) ? typed.group(given.indexOf(token) + 1) : token)
            .reduce(
                "",
                (sofar, more) ->
                    sofar.length() > 2 * Limits.LINE_CHARACTERS ? sofar : sofar + more);
    return Optional.of(filled + Objects.requireNonNullElse(typed.group(typed.groupCount()), ""));
  }

  private static String regex(String token) {
    return token.equals("*")
        ? ".*?"
        : token.equals("?")
            ? "."
            : token.equals(" ") ? " +" : ARGUMENT.matches(token) ? "(.+?)" : Pattern.quote(token);
  }

  private static List<String> found(Pattern pattern, String text) {
    List<String> found = new ArrayList<>();
    for (Matcher matcher = pattern.matcher(text); matcher.find(); ) {
      found.add(matcher.group());
    }
    return found;
  }
}
