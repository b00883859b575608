package io.wispmud.game.time;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.access.LockFunction;
import io.wispmud.engine.events.Entering;
import io.wispmud.engine.events.Recast;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.events.Surveying;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.turn.Turn;

/** Registers the time command, the sky, the weather and schedules. */
public final class TimeFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "time";
  }

  @Override
  public String title() {
    return "Time";
  }

  @Override
  public void register(Registry registry) {
    registry.section(Weather.SECTION);
    registry.section(Climate.SECTION);
    SkyDescriptions.declare(registry);
    registry.field(DailyActions.OF_THINGS, Sort.AREA, Sort.ROOM, Sort.ITEM);
    registry.field(DailyActions.OF_NPCS, Sort.NPC);
    registry.command(new ShowTime());
    registry.command(new SetSchedule());
    registry
        .lockFunctions()
        .add(
            LockFunction.of(
                "weather(kind)",
                trial ->
                    trial
                        .place()
                        .flatMap(
                            place ->
                                Climate.weather(
                                    trial.world().definitions(), place, trial.world().moment()))
                        .filter(weather -> weather.name().equals(trial.folded(0)))
                        .isPresent()));
    registry.timer(
        DailyActions.TIMER,
        (turn, room) -> new DailyActions(turn, turn.world().place(room)).keep());
    registry.on(Surveying.class, SkyDescriptions::offer);
    registry.on(Entering.class, (turn, event) -> new DailyActions(turn, event.place()).entered());
    registry.on(RoomTicked.class, (turn, event) -> SkyDescriptions.ticked(turn, event.place()));
    registry.on(RoomTicked.class, (turn, event) -> new DailyActions(turn, event.place()).keep());
    registry.on(Recast.class, (turn, event) -> wind(turn, event.seat()));
    registry.on(Resumed.class, (turn, event) -> wind(turn, event.seat()));
  }

  private static void wind(Turn turn, Online seat) {
    turn.world().playedBy(seat).ifPresent(player -> TimePanel.show(turn, player));
  }
}
