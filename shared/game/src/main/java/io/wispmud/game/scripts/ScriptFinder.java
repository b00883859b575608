package io.wispmud.game.scripts;

import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.sandbox.Sandbox;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the scripts that are attached to things, which needs no read beyond the room's one query.
 * It also holds the field, the sandbox and the dispatcher that all scripts share.
 */
record ScriptFinder(Field<Script> field, Sandbox sandbox, Dispatcher dispatcher) {
  static ScriptFinder create(Dispatcher dispatcher) {
    Sandbox sandbox = new Sandbox(ScriptFinder.class, "prelude.js", "globalThis.__handle()");
    return new ScriptFinder(
        Field.of(
                "script",
                ScriptValidator.format(sandbox),
                Script.NONE,
                "JavaScript that it runs, or in a world file the name of a .js file.")
            .changedBy("script"),
        sandbox,
        dispatcher);
  }

  /** Returns the script of a thing that is in {@code place}, if it has one. */
  Optional<AttachedScript> on(Thing given, Place place) {
    Thing thing =
        given instanceof Door door
            ? door.exit()
            : given instanceof Being being ? being.real() : given;
    if (thing instanceof Place room) {
      return room.room()
          .traits()
          .own(field)
          .map(
              script ->
                  new AttachedScript(
                      script,
                      room,
                      room,
                      AttachedScript.ofRoom(room.id()),
                      AttachedScript.ofRoom(room.room().id())));
    } else if (thing instanceof Exit) {
      return thing
          .traits()
          .find(field)
          .map(
              script ->
                  new AttachedScript(
                      script,
                      thing,
                      place,
                      AttachedScript.ofExit(place.id(), thing.name()),
                      AttachedScript.ofExit(place.room().id(), thing.name())));
    } else if (thing instanceof Portable portable) {
      return thing
          .traits()
          .find(field)
          .map(
              script ->
                  new AttachedScript(
                      script,
                      thing,
                      place,
                      thing.id(),
                      AttachedScript.ofPrototype(portable.declaring(field).orElse(thing.id()))));
    }
    return Optional.empty();
  }

  Optional<AttachedScript> onArea(Turn turn, Place place) {
    String key = AttachedScript.ofArea(place.area());
    return turn.world()
        .area(place.area())
        .flatMap(area -> area.traits().own(field))
        .map(script -> new AttachedScript(script, place, place, key, key));
  }

  /** Returns the scripts of some things, then the room's, then the area's, without duplicates. */
  List<AttachedScript> around(Turn turn, Place place, Stream<? extends Thing> things) {
    Set<String> owners = new HashSet<>();
    return Stream.concat(
            Stream.concat(things, Stream.of(place)).flatMap(thing -> on(thing, place).stream()),
            onArea(turn, place).stream())
        .filter(found -> owners.add(found.owner()))
        .toList();
  }

  /** Streams what lies in a room and what the actor carries, but not what is in containers. */
  static Stream<Thing> bystanders(Turn turn, Place place, @Nullable Being actor) {
    List<Portable> carried =
        actor instanceof Player player && player.isPlayed()
            ? turn.rows().glancing(() -> player.inventory().things())
            : List.of();
    return Stream.concat(place.floor().things().stream(), carried.stream());
  }
}
