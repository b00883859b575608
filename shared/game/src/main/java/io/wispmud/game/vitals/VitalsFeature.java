package io.wispmud.game.vitals;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.access.LockFunction;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.Recast;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.events.Vanished;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Afflicted;
import io.wispmud.engine.vitals.Arms;
import io.wispmud.engine.vitals.Bonuses;
import io.wispmud.engine.vitals.Cured;
import io.wispmud.engine.vitals.Effect;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Prowess;
import io.wispmud.engine.vitals.Skill;
import io.wispmud.engine.vitals.Vitals;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Registers the character sheet, and the fields and actions for stats and effects. It stays on even
 * when every feature that adds to the sheet is switched off.
 */
public final class VitalsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "vitals";
  }

  @Override
  public String title() {
    return "Character";
  }

  @Override
  public void declare(StoredData data) {
    data.ofCharacter().row(Vitals.ROW);
  }

  @Override
  public void register(Registry registry) {
    registry.section(Effect.SECTION);
    registry.section(Skill.SECTION);
    registry.field(Prowess.LEVEL, Sort.NPC, Sort.CHARACTER);
    Stream.of(Bonuses.FIELD, Skill.KNOWN, Arms.DAMAGE, Arms.HARM, Arms.BLOW, Arms.INFLICTS)
        .forEach(field -> registry.field(field, Sort.ITEM, Sort.NPC));
    registry.command(new Score());
    VitalsActions.verbs().forEach(registry::verb);
    registry
        .lockFunctions()
        .add(
            LockFunction.ofCharacter(
                "level(least)", trial -> trial.reaches(0, Prowess.levelOf(trial.character()))));
    registry.timer(EffectMessages.TIMER, EffectMessages::expire);
    registry.on(Afflicted.class, EffectMessages::begun);
    registry.on(
        Cured.class,
        (turn, event) -> EffectMessages.ended(turn, event.being(), event.effect().name()));
    registry.on(
        Appeared.class,
        (turn, event) ->
            ifCharacter(
                turn,
                event.player(),
                fitness -> {
                  fitness.resume();
                  EffectMessages.watch(turn, fitness);
                }));
    registry.on(Vanished.class, (turn, event) -> ifCharacter(turn, event.player(), Fitness::pause));
    registry.on(Recast.class, (turn, event) -> restate(turn, event.seat()));
    registry.on(Resumed.class, (turn, event) -> restate(turn, event.seat()));
  }

  private static void ifCharacter(Turn turn, Player player, Consumer<Fitness> rules) {
    if (player.sort() == Sort.CHARACTER) {
      rules.accept(Fitness.of(turn, player));
    }
  }

  private static void restate(Turn turn, Online seat) {
    turn.world().playedBy(seat).ifPresent(turn.world().stirrings()::inVitalsOf);
  }
}
