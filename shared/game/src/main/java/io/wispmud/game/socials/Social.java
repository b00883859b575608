package io.wispmud.game.socials;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Noun;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A ready-made gesture, such as smile or bow. Its id is the word that a player types. */
record Social(String id, Traits traits) {
  static final DefinitionType<Social> TYPE = DefinitionType.of("social", Social.class);
  static final Field<String> CATEGORY =
      Field.of(
          "category",
          Formats.WORD,
          "other",
          "The heading that it is listed under, and that NPCs can respond to.");
  static final Field<String> ALONE =
      phrase(
          "alone", List.of("actor"), "The phrase with no target, such as {Actor} smile{s}{how}.");
  static final Field<String> AT =
      phrase("at", List.of("actor", "target"), "The phrase with a {target}.");
  static final Field<String> SELF =
      phrase("self", List.of("actor", "target"), "The phrase when that is oneself, if it differs.");
  private static final Field<String> ALONE_TO_ACTOR =
      phrase("alone-to-actor", List.of("actor"), "What the actor reads of alone, if it differs.");
  private static final Field<String> AT_TO_ACTOR =
      phrase(
          "at-to-actor", List.of("actor", "target"), "What the actor reads of at, if it differs.");
  private static final Field<String> AT_TO_TARGET =
      phrase(
          "at-to-target",
          List.of("actor", "target"),
          "What the target reads of at, if it differs.");
  private static final Field<String> SELF_TO_ACTOR =
      phrase(
          "self-to-actor",
          List.of("actor", "target"),
          "What the actor reads of self, if it differs.");
  static final Section<Social> SECTION =
      Section.of(
              "socials",
              TYPE,
              List.of(
                  CATEGORY,
                  ALONE,
                  ALONE_TO_ACTOR,
                  AT,
                  AT_TO_ACTOR,
                  AT_TO_TARGET,
                  SELF,
                  SELF_TO_ACTOR),
              Social::checked,
              Social::id,
              Social::traits)
          .in(Section.Scope.GAME);

  static Optional<Social> named(Turn turn, String word) {
    String wanted = Literals.fold(word);
    return turn.definitions().all(TYPE).stream()
        .filter(social -> social.id.equals(wanted))
        .findFirst();
  }

  String category() {
    return traits.get(CATEGORY);
  }

  /** Returns the phrase for one use, or refuses if the social needs a target or takes none. */
  Phrase phrase(Noun actor, @Nullable Noun target, String adverb) {
    Optional<Phrase> phrase =
        target == null
            ? told(ALONE, ALONE_TO_ACTOR)
            : told(SELF, SELF_TO_ACTOR)
                .filter(own -> target.id().equals(actor.id()))
                .or(
                    () ->
                        told(AT, AT_TO_ACTOR)
                            .map(
                                at ->
                                    traits
                                        .find(AT_TO_TARGET)
                                        .map(own -> at.toldTo("target", own))
                                        .orElse(at)));
    return phrase
        .orElseThrow(
            () ->
                new Refusal(
                    target == null
                        ? "That needs someone: " + id + " <name>"
                        : "That is not done to anyone. Type " + id + " alone."))
        .with("actor", actor)
        .with("target", target == null ? actor : target)
        .with("how", adverb.isEmpty() ? "" : " " + adverb);
  }

  /**
   * Combines the room's text with the actor's own. If only the actor's is set, others read nothing.
   */
  private Optional<Phrase> told(Field<String> toAll, Field<String> toActor) {
    return traits
        .find(toActor)
        .map(own -> Phrase.of(traits.get(toAll)).toldTo("actor", own))
        .or(() -> traits.find(toAll).map(Phrase::of));
  }

  private static Social checked(String id, Traits traits) {
    if (Stream.of(ALONE, ALONE_TO_ACTOR, AT, AT_TO_ACTOR)
        .allMatch(field -> traits.find(field).isEmpty())) {
      throw new Refusal("A social needs \"alone\", \"at\" or both.");
    }
    return new Social(id, traits);
  }

  private static Field<String> phrase(String key, List<String> roles, String help) {
    return Field.of(
        key,
        Format.parsed(
            String.class,
            text -> {
              Phrase.written(text, roles, List.of("how"));
              return Literals.oneLine(text);
            }),
        "",
        help);
  }
}
