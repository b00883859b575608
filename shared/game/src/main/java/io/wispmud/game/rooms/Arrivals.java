package io.wispmud.game.rooms;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.Vanished;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Recital;
import io.wispmud.engine.turn.Turn;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells rooms who arrives and leaves, and shows the new room to a player who has moved. */
final class Arrivals {
  private static final Phrase LEAVES = Phrase.of("{Actor} leaves{how}.");
  private static final Phrase ARRIVES = Phrase.of("{Actor} arrives{how}.");
  private static final Phrase VANISHES = Phrase.of("{Actor} vanishes.");
  private static final Phrase APPEARS = Phrase.of("{Actor} appears.");
  private static final Phrase JOINS = Phrase.of("{Actor} has entered the game.");
  private static final Phrase QUITS = Phrase.of("{Actor} has left the game.");
  private static final Phrase FADES = Phrase.of("{Actor} fades from sight.");
  private static final Phrase RETURNS = Phrase.of("{Actor} fades back into sight.");
  private static final Pattern ADVERB =
      Pattern.compile(
          "(?i)(up|down)(stairs)?|(in|out)(side)?|back|onward|ashore|aboard|left|right");

  private Arrivals() {}

  static void moved(Turn turn, Moved moved) {
    Player player = moved.player();
    Exit exit = moved.exit();
    if (player.outlets().isEmpty() && player.isPlayed()) {
      return;
    } else if (exit == null && !moved.unnoticed()) {
      turn.narrateToOthers(player, moved.from(), VANISHES);
      turn.narrateToOthers(player, moved.to(), APPEARS);
    } else if (exit != null) {
      tell(
          turn,
          moved,
          exit,
          ExitTraversal.LEAVE,
          moved.from(),
          LEAVES.with("how", leaving(moved.from(), exit)));
      tell(
          turn,
          moved,
          exit,
          ExitTraversal.ARRIVE,
          moved.to(),
          ARRIVES.with("how", arriving(moved, exit)));
    }
    if (!player.isPlayed()) {
      return;
    }
    RoomView.show(turn, player, player.outlets(), !player.preferences().brief());
    moved
        .to()
        .traits()
        .find(AppearanceFields.SOUND)
        .ifPresent(sound -> turn.show(player.outlets(), "sound", Map.of("file", sound)));
  }

  static void appeared(Turn turn, Appeared event) {
    turn.narrateToOthers(
        event.player(), event.player().place(), event.returning() ? RETURNS : JOINS);
  }

  static void vanished(Turn turn, Vanished event) {
    turn.narrateToOthers(event.player(), event.player().place(), event.fading() ? FADES : QUITS);
  }

  private static void tell(
      Turn turn, Moved moved, Exit exit, Field<Prose> own, Place room, Phrase usual) {
    Player mover = moved.player();
    if (exit.get(own).isEmpty()) {
      turn.narrateToOthers(mover, room, usual);
      return;
    }
    Recital recital = turn.recite(exit.get(own)).of(exit, moved.from()).about(mover);
    Stream.concat(
            room.players().stream().filter(viewer -> !viewer.isLike(mover)),
            Stream.of(mover).filter(too -> own.equals(ExitTraversal.LEAVE)))
        .forEach(viewer -> turn.tell(viewer, Kind.ACTION, recital.readBy(viewer)));
  }

  /** Words the direction of a departure. It is empty for a secret exit, so as not to reveal it. */
  private static String leaving(Place from, Exit exit) {
    if (isSecret(exit, from)) {
      return "";
    } else if (ADVERB.matcher(exit.name()).matches()) {
      return ", going " + exit.name();
    }
    return (exit.get(ExitTraversal.ENTRANCE)
            ? ", going into the "
            : exit.direction().isPresent() ? " to the " : " by the ")
        + English.withoutArticle(exit.name());
  }

  private static String arriving(Moved moved, Exit exit) {
    return moved
        .from()
        .wayBack(exit)
        .or(
            () ->
                moved.to().exits().stream()
                    .filter(back -> back.to().equals(moved.from().id()))
                    .findFirst())
        .filter(back -> !isSecret(back, moved.to()))
        .flatMap(Exit::direction)
        .map(way -> " from " + way.origin())
        .orElse("");
  }

  private static boolean isSecret(Exit exit, Place place) {
    return !Sight.isRevealed(exit, place) || exit.get(Fields.LOCKS).get("view").isPresent();
  }
}
