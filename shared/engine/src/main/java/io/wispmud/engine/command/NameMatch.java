package io.wispmud.engine.command;

import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How well typed words fit a thing's names, best first. */
enum NameMatch {
  /** A whole name or alias. */
  WHOLE,
  /** Each typed word is a word of a name or an alias, or of its plural. */
  WORDS,
  /** Each typed word is the beginning of such a word. */
  BEGINNINGS;

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[ ,-]+");

  /**
   * Whether the words are a thing's name and not just an alias. A match by name wins over one by
   * alias.
   */
  static boolean isOwnName(String words, Thing thing) {
    return English.withoutArticle(Literals.fold(thing.name()))
        .equals(English.withoutArticle(words));
  }

  /** Whether the words, which must be folded already, match a thing in this way. */
  boolean holds(String words, Thing thing) {
    String wanted = English.withoutArticle(words);
    List<String> names =
        Stream.concat(Stream.of(thing.name()), thing.aliases().stream())
            .map(name -> English.withoutArticle(Literals.fold(name)))
            .toList();
    if (this == WHOLE) {
      return names.contains(wanted);
    }
    List<String> known =
        names.stream()
            .flatMap(
                name ->
                    thing instanceof Portable
                        ? Stream.of(name, English.plural(name))
                        : Stream.of(name))
            .flatMap(BETWEEN_WORDS::splitAsStream)
            .toList();
    List<String> typed =
        BETWEEN_WORDS.splitAsStream(wanted).filter(word -> !word.isEmpty()).toList();
    return !typed.isEmpty()
        && typed.stream()
            .allMatch(
                word ->
                    known.stream()
                        .anyMatch(
                            name -> this == WORDS ? name.equals(word) : name.startsWith(word)));
  }
}
