package io.wispmud.game.doors;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Surveying;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Verb;
import java.util.List;

/** Doors and lids. */
public final class DoorsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "doors";
  }

  @Override
  public String title() {
    return "Exploring";
  }

  @Override
  public void register(Registry registry) {
    for (DoorAction doorAction : DoorAction.values()) {
      registry.command(new OperateDoor(doorAction));
      registry.verb(
          new Verb(
              Formats.word(doorAction),
              Formats.NAME,
              (scene, action) -> act(scene, action, doorAction)));
    }
    registry.on(Surveying.class, DoorsFeature::offerList);
  }

  /**
   * Runs a builder's open, close, lock or unlock action. It needs no key, and skips intermediate
   * states, so open works on a locked door.
   */
  private static void act(Performance scene, Action action, DoorAction doorAction) {
    scene
        .target(action, action.argument())
        .flatMap(thing -> Openable.of(thing, scene.place()))
        .filter(target -> doorAction.changes(target.state()))
        .ifPresent(
            target -> {
              doorAction.apply(scene.turn(), target);
              scene
                  .turn()
                  .tell(
                      scene.place(),
                      Kind.AMBIENT,
                      target.mention().capitalised().and(" " + doorAction.sound() + "."));
            });
  }

  private static void offerList(Turn turn, Surveying survey) {
    Place here = survey.viewer().place();
    List<Door> doors =
        turn.sight(survey.viewer()).obviousExits().stream()
            .flatMap(exit -> here.door(exit).stream())
            .toList();
    String list =
        doors.isEmpty()
            ? "There are no doors here."
            : turn.rows()
                .glancing(
                    () ->
                        doors.stream()
                            .map(
                                door ->
                                    door.mention().capitalised().plain()
                                        + " ("
                                        + door.exit().name()
                                        + ") is "
                                        + Formats.word(door.state())
                                        + ".")
                            .collect(joining("\n")));
    survey
        .offer()
        .accept(new Detail("doors", Traits.NONE.with(Fields.DESCRIPTION, Prose.literal(list))));
  }
}
