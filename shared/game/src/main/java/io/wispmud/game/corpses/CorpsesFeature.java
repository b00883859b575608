package io.wispmud.game.corpses;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Entering;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.game.combat.Died;
import io.wispmud.game.combat.Revived;
import io.wispmud.game.items.Rummaging;
import java.util.List;
import java.util.stream.Stream;

/** Corpses. Without them, an NPC's things fall to the floor and a character keeps theirs. */
public final class CorpsesFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "corpses";
  }

  @Override
  public String title() {
    return "Fighting";
  }

  @Override
  public List<String> switches() {
    return List.of("combat", "corpses");
  }

  @Override
  public void register(Registry registry) {
    registry.command(new LootCorpse(registry.dispatcher()));
    registry.command(new ReclaimCorpse());
    Stream.of(CorpseDecay.NPC_MINUTES, CorpseDecay.PLAYER_MINUTES).forEach(registry::setting);
    registry.on(Died.class, Corpse::fall);
    registry.on(Revived.class, (turn, event) -> ReclaimCorpse.explain(turn, event.player()));
    registry.on(
        Rummaging.class,
        (turn, event) ->
            turn.require(
                Corpse.isOpenTo(event.container(), event.being()),
                "That is another player's corpse, and what it holds is theirs."));
    registry.on(Entering.class, (turn, event) -> CorpseDecay.run(turn, event.place()));
    registry.on(RoomTicked.class, (turn, event) -> CorpseDecay.run(turn, event.place()));
  }
}
