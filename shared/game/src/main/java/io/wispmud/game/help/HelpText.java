package io.wispmud.game.help;

import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A help topic's text, or one of its subtopics. In the source, subtopics follow a line {@code #
 * subtopics}, under {@code ##} headings.
 */
record HelpText(String title, String text, List<HelpText> parts) {
  private static final Pattern DIVIDER = Pattern.compile("(?im)^ *# *subtopics *$");
  private static final int DEEPEST = 6;

  static HelpText of(HelpTopic topic) {
    String[] halves = DIVIDER.split(topic.text().source(), 2);
    return new HelpText(
        topic.name(),
        halves[0].stripTrailing(),
        halves.length == 1 ? List.of() : split("", halves[1], 2).parts());
  }

  /** Adds to the end of a topic's main text, before any subtopics. Headings go at the very end. */
  static String addedTo(String source, String more) {
    String main =
        more.strip().startsWith("#") ? source : DIVIDER.split(source, 2)[0].stripTrailing();
    return main + more + source.substring(main.length());
  }

  /**
   * Finds a subtopic by its title: an exact match, or else a prefix, a substring or a near
   * spelling.
   */
  Optional<HelpText> part(String typed) {
    String wanted = Literals.fold(typed);
    return Stream.<Predicate<String>>of(
            wanted::equals,
            title -> title.startsWith(wanted),
            title -> title.contains(wanted),
            title -> Spelling.nearest(wanted, List.of(title)).isPresent())
        .flatMap(fits -> parts.stream().filter(part -> fits.test(Literals.fold(part.title))))
        .findFirst();
  }

  private static HelpText split(String title, String text, int depth) {
    String[] pieces =
        depth > DEEPEST
            ? new String[] {text}
            : Pattern.compile("(?m)^ *#{" + depth + "}(?!#) *").split(text, -1);
    return new HelpText(
        title,
        pieces[0].strip(),
        Stream.of(pieces)
            .skip(1)
            .map(piece -> (piece + "\n").split("\n", 2))
            .map(lines -> split(lines[0].strip(), lines[1], depth + 1))
            .toList());
  }
}
