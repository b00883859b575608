package io.wispmud.game.populace;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.events.AreaTicked;
import io.wispmud.engine.events.Entering;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Verb;
import io.wispmud.game.behaviours.Summoned;
import io.wispmud.game.resets.AreaReset;
import java.util.stream.Stream;

/** Keeps each area's groups of NPCs at their set sizes, and sends its guardians to an alarm. */
public final class PopulaceFeature implements BuiltInFeature {
  private static final int MOST_GUARDIANS = 5;

  @Override
  public String name() {
    return "populace";
  }

  @Override
  public String title() {
    return "A living world";
  }

  @Override
  public void register(Registry registry) {
    registry.section(PopulaceGroup.SECTION);
    Stream.of(new ListGroups(), new AddGroup(), new RemoveGroup()).forEach(registry::command);
    registry.verb(
        new Verb(
            "alarm",
            Formats.WORD.checking(PopulaceFeature::here),
            (scene, action) -> {
              if (scene.hasTheRoom(action)) {
                scene.turn().publish(new Alarmed(scene.place(), null));
              }
            }));
    registry.timer(
        PopulaceUpkeep.TIMER,
        (turn, area) -> {
          new PopulaceUpkeep(turn, area).thin();
          new PopulaceUpkeep(turn, area).take(false);
        });
    registry.on(
        Entering.class,
        (turn, event) -> {
          if (event.isNewToArea()) {
            new PopulaceUpkeep(turn, event.place().area()).take(false);
          }
        });
    registry.on(AreaTicked.class, (turn, event) -> new PopulaceUpkeep(turn, event.area()).thin());
    registry.on(
        AreaTicked.class, (turn, event) -> new PopulaceUpkeep(turn, event.area()).take(false));
    registry.on(
        AreaReset.class, (turn, event) -> new PopulaceUpkeep(turn, event.area()).take(true));
    registry.on(
        Redefined.class,
        (turn, event) -> {
          if (event.removes(PopulaceGroup.class)) {
            new PopulaceUpkeep(turn, Ids.area(event.id())).forget(event.id());
          }
        });
    registry.on(Alarmed.class, PopulaceFeature::callGuardians);
  }

  /** Summons the area's guardians to the alarm, each in a separate turn. */
  private static void callGuardians(Turn turn, Alarmed alarm) {
    String room = alarm.place().id();
    PopulaceGroup.of(turn, alarm.place().area()).stream()
        .filter(group -> group.traits().get(PopulaceGroup.GUARDIAN))
        .flatMap(group -> group.members(turn).stream())
        .limit(MOST_GUARDIANS)
        .forEach(
            entry ->
                turn.afterwards(
                    later ->
                        later
                            .world()
                            .roster()
                            .find(entry)
                            .ifPresent(
                                npc ->
                                    later.publish(
                                        new Summoned(
                                            npc, later.world().place(room), alarm.culprit())))));
  }

  private static String here(String word) {
    if (!word.equals("here")) {
      throw new Refusal("Write that action as: alarm here");
    }
    return word;
  }
}
