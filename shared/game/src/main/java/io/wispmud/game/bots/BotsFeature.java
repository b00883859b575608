package io.wispmud.game.bots;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.AreaTicked;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.things.Player;
import io.wispmud.game.items.Gave;
import java.util.stream.Stream;

/** Registers bots, which are simulated players, and the botadmin commands. */
public final class BotsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "bots";
  }

  @Override
  public String title() {
    return "Staff";
  }

  @Override
  public void register(Registry registry) {
    BotRunner botRunner = new BotRunner(registry.dispatcher());
    registry.section(BotDefinition.SECTION);
    registry.setting(BotRunner.MOST);
    Stream.of(new ListBots(), new LimitBots(), new CallBot(true), new CallBot(false))
        .forEach(registry::command);
    registry.timer(BotRunner.BEAT, (turn, nothing) -> botRunner.beat(turn));
    registry.on(LoggedIn.class, (turn, event) -> BotRunner.keepGoing(turn));
    registry.on(
        Gave.class,
        (turn, event) ->
            turn.require(
                !(event.taker() instanceof Player taker && taker.isPlayed() && taker.isSimulated()),
                event.taker().name() + " is a bot, and would lose it."));
    registry.on(AreaTicked.class, (turn, event) -> BotRunner.keepGoing(turn));
  }
}
