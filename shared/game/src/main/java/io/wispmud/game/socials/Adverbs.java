package io.wispmud.game.socials;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A named group of the adverbs that can go with a social, as in {@code smile warmly}. */
record Adverbs(String id, List<String> words) {
  static final DefinitionType<Adverbs> TYPE = DefinitionType.of("adverbs", Adverbs.class);
  private static final Field<List<String>> WORDS =
      Field.of("words", Formats.WORD.list(200), List.<String>of(), "Adverbs, or short phrases.")
          .required();
  static final Section<Adverbs> SECTION =
      Section.of(
              "adverbs",
              TYPE,
              List.of(WORDS),
              (id, traits) -> new Adverbs(id, traits.get(WORDS)),
              Adverbs::id,
              group -> Traits.NONE.with(WORDS, group.words))
          .in(Section.Scope.GAME);

  /** Finds the longest adverb at the start or end of some words, which must already be folded. */
  static Optional<String> in(Turn turn, String words) {
    return turn.definitions().all(TYPE).stream()
        .flatMap(group -> group.words.stream())
        .filter(adverb -> (words + " ").startsWith(adverb + " ") || words.endsWith(" " + adverb))
        .max(Comparator.comparingInt(String::length));
  }
}
