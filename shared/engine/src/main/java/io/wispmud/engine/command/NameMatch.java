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
  /** Each is a word of a name or alias, or of the plural. */
  WORDS,
  /** Each begins such a word. */
  BEGINNINGS;

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[ ,-]+");

  /** A thing's own name wins over another's alias. */
  static boolean isOwnName(String words, Thing thing) {
    return English.withoutArticle(Literals.fold(thing.name()))
        .equals(English.withoutArticle(words));
  }

  /** The words are folded already. */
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
