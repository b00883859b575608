package io.wispmud.engine.command;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One syntax of a command's arguments. It splits a line into each argument's text, without reading
 * the game.
 */
final class ArgumentForm {
  /** How many of a separator's occurrences are tried, which bounds the work for one line. */
  private static final int MOST_CUTS = 8;

  private static final Pattern SPACE = Pattern.compile(" +");

  private final List<Object> parts;
  private final Map<Object, Pattern> separators = new HashMap<>();

  ArgumentForm(List<Object> parts) {
    this.parts = parts;
    for (Object part : parts) {
      if (part instanceof String word) {
        String quoted = Pattern.quote(word);
        separators.put(
            word, Pattern.compile(isWord(word) ? "(?i)(?<![^ ])" + quoted + "(?![^ ])" : quoted));
      } else if (!(part instanceof Arg)) {
        throw new IllegalArgumentException("a form is made of Args and strings, not " + part);
      }
    }
  }

  /**
   * Every way to read the text. There can be several, because a name may contain a separating word
   * ("give key to the cellar to Ann"). A mark such as "=" cuts only where it first appears.
   */
  List<Map<Arg<?>, String>> readings(String text) {
    List<Map<Arg<?>, String>> found = new ArrayList<>();
    read(0, text.strip(), Map.of(), found);
    return found;
  }

  private void read(
      int index, String text, Map<Arg<?>, String> sofar, List<Map<Arg<?>, String>> found) {
    if (index == parts.size()) {
      if (text.isEmpty()) {
        found.add(sofar);
      }
    } else if (parts.get(index) instanceof Arg<?> arg) {
      for (int end : ends(index, text)) {
        String typed = text.substring(0, end).strip();
        if (arg.fits(typed)) {
          Map<Arg<?>, String> more = new LinkedHashMap<>(sofar);
          more.put(arg, typed);
          read(index + 1, text.substring(end).strip(), more, found);
        }
      }
    } else {
      Matcher separator = separator(index).matcher(text);
      if (separator.lookingAt()) {
        read(index + 1, text.substring(separator.end()).strip(), sofar, found);
      }
    }
  }

  /** Where the argument at {@code index} could end. */
  private List<Integer> ends(int index, String text) {
    if (index + 1 == parts.size()) {
      return List.of(text.length());
    }
    boolean mark = parts.get(index + 1) instanceof String next && !isWord(next);
    return separator(index + 1)
        .matcher(text)
        .results()
        .limit(mark ? 1 : MOST_CUTS)
        .map(cut -> cut.start())
        .toList();
  }

  boolean has(String word) {
    return parts.contains(word);
  }

  private Pattern separator(int index) {
    return separators.getOrDefault(parts.get(index), SPACE);
  }

  private static boolean isWord(String separator) {
    return Character.isLetter(separator.charAt(0));
  }

  @Override
  public String toString() {
    return parts.stream().map(Object::toString).collect(joining(" ")).replace(" ,", ",");
  }
}
