package io.wispmud.game.talk;

import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Delivers spoken words to a room and its linked rooms, in a language and perhaps to someone. */
record Speech(String words, String language, @Nullable Being addressee) {
  static final String COMMON = "common";
  private static final int MOST_LANGUAGES = 20;
  static final Field<List<String>> LANGUAGES =
      Field.of(
          "languages",
          Formats.WORD.list(MOST_LANGUAGES),
          List.of(COMMON),
          "The languages that it knows, or any. Players always know common.");
  static final Field<List<String>> CARRIES_TO =
      Field.of(
          "carries-to",
          Format.reference(Room.TYPE).list(4),
          List.of(),
          "Linked rooms, in which what is said here is heard too.");

  static boolean knows(Being being, String language) {
    return (language.equals(COMMON) && being.sort() == Sort.CHARACTER)
        || !Collections.disjoint(being.get(LANGUAGES), List.of(language, "any"));
  }

  static void teach(Performance scene, Action action) {
    scene
        .player()
        .filter(pupil -> scene.hasTheRoom(action))
        .ifPresent(
            pupil ->
                pupil.alter(
                    traits ->
                        traits.with(
                            LANGUAGES,
                            Stream.concat(
                                    traits.get(LANGUAGES).stream(), Stream.of(action.argument()))
                                .distinct()
                                .limit(MOST_LANGUAGES)
                                .toList())));
  }

  /** Refuses an edit that adds to {@code carries-to} a room that the builder may not change. */
  static void guard(Turn turn, Redefined event) {
    List<String> before =
        event.before(Room.class).map(room -> room.traits().get(CARRIES_TO)).orElse(List.of());
    event.after(Room.class).filter(room -> turn.author().isPresent()).stream()
        .flatMap(room -> room.traits().get(CARRIES_TO).stream())
        .filter(id -> !before.contains(id))
        .flatMap(id -> turn.world().findPlace(id).stream())
        .forEach(room -> turn.caller().mustBeAbleToEdit(room));
  }

  void utter(Turn turn) {
    turn.caller().mustHaveVoice();
    Player speaker = turn.actor();
    Place here = speaker.place();
    List<Place> beyond =
        here.get(CARRIES_TO).stream()
            .distinct()
            .flatMap(id -> turn.world().findPlace(id).stream())
            .filter(room -> !room.isLike(here))
            .toList();
    List<Player> hearers =
        Stream.concat(Stream.of(here), beyond.stream())
            .flatMap(room -> room.players().stream())
            .toList();
    if (!language.equals(COMMON)) {
      turn.rows()
          .fetch(
              hearers.stream().flatMap(hearer -> Player.allRowsOf(hearer.id()).stream()).toList());
    }
    Phrase understood = phrase(speaker, "{Actor} say{s}{to}{in}, \"{words}\"");
    Phrase strange = phrase(speaker, "{Actor} say{s} something{to}{in}.");
    for (Player hearer : hearers) {
      Text heard =
          (language.equals(COMMON) || turn.rows().glancing(() -> knows(hearer, language))
                  ? understood
                  : strange)
              .seenBy(hearer);
      turn.tell(
          hearer,
          Kind.SAY,
          hearer.place().isLike(here)
              ? heard
              : Text.of("(" + here.name() + ") ").in(Colour.GREY).and(heard));
    }
    turn.publish(new Spoke(speaker, here, words, language, addressee, beyond));
  }

  private Phrase phrase(Player speaker, String template) {
    return Phrase.of(template.replace("{to}", addressee == null ? "" : " to {hearer}"))
        .with("actor", speaker)
        .with("hearer", addressee == null ? speaker : addressee)
        .with("in", language.equals(COMMON) ? "" : " in " + English.capitalise(language))
        .with("words", words);
  }
}
