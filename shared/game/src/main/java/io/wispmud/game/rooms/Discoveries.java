package io.wispmud.game.rooms;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.access.Trial;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Reveals hidden exits, details and things, and publishes the discoveries that players make. */
final class Discoveries {
  static final Field<List<String>> REVEALS =
      Field.of(
          "reveals",
          Formats.NAME.list(10),
          List.of(),
          "The names of the hidden exits, details and things that searching it finds.");
  static final Field<Boolean> DISCOVERY =
      Field.flag("discovery", "Whether noticing it counts towards the explorer score.");

  private Discoveries() {}

  /**
   * Reveals what searching a thing finds, and returns whether any of it was still hidden. What
   * someone else revealed first still counts as a discovery for the searcher.
   */
  static boolean search(Turn turn, Thing searched) {
    Place here = turn.here();
    boolean found = false;
    for (String name : searched.get(REVEALS)) {
      for (Thing thing : called(here, name)) {
        found |=
            reveal(
                turn,
                here,
                thing,
                Phrase.of("{Actor} find{s} {thing}.").with("actor", turn.actor()));
        turn.publish(new Discovered(turn.actor(), here.room().id() + "/" + Literals.fold(name)));
      }
    }
    return found;
  }

  static void act(Performance scene, Action action) {
    called(scene.place(), action.argument()).stream()
        .filter(thing -> scene.allows(action, thing))
        .forEach(
            thing -> reveal(scene.turn(), scene.place(), thing, Phrase.of("You notice {thing}.")));
  }

  static void notice(Turn turn, Thing thing) {
    if (thing.get(DISCOVERY)) {
      turn.publish(
          new Discovered(
              turn.actor(), turn.here().room().id() + "/" + Literals.fold(thing.name())));
    }
  }

  private static List<Thing> called(Place place, String name) {
    return Stream.concat(
            Sight.everything(place),
            place.floor().things().stream().flatMap(thing -> thing.inside().things().stream()))
        .filter(thing -> !(thing instanceof Door) && Trial.isCalled(thing, Literals.fold(name)))
        .sorted(Comparator.comparing(thing -> Sight.isRevealed(thing, place)))
        .limit(5)
        .toList();
  }

  private static boolean reveal(Turn turn, Place place, Thing thing, Phrase phrase) {
    if (Sight.isRevealed(thing, place)) {
      return false;
    } else if (thing instanceof Portable portable) {
      portable.set(Fields.HIDDEN, false);
    } else {
      place.change(changes -> changes.revealing(thing));
    }
    Phrase told =
        phrase.with(
            "thing",
            thing instanceof Exit
                ? Text.of("a hidden way: ").and(thing.mention())
                : thing.mention());
    for (Player viewer : place.players()) {
      turn.tell(viewer, Kind.ACTION, told.seenBy(viewer));
      RoomView.updatePanel(turn, viewer);
    }
    return true;
  }
}
