package io.wispmud.game.noises;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.fields.Sort;
import io.wispmud.game.items.Dropped;
import io.wispmud.game.items.Gave;
import io.wispmud.game.items.Took;
import io.wispmud.game.socials.Gestured;
import io.wispmud.game.talk.Emoted;
import io.wispmud.game.talk.Spoke;
import java.util.stream.Stream;

/**
 * Adds noises: ambient lines that a player may set off by speaking, gesturing, arriving or handling
 * items.
 */
public final class NoisesFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "noises";
  }

  @Override
  public String title() {
    return "A living world";
  }

  @Override
  public void register(Registry registry) {
    Stream.of(Noises.NOISES, Noises.CHANCE, Noises.DELAY, Noises.COOLDOWN)
        .forEach(field -> registry.field(field, Sort.AREA, Sort.ROOM));
    Stream.of(new ListNoises(), new AddNoise(), new RemoveNoise(), new TimeNoises())
        .forEach(registry::command);
    registry.timer(Noises.TIMER, Noises::sound);
    registry.on(Spoke.class, (turn, event) -> Noises.stir(turn, event.speaker(), event.place()));
    registry.on(Emoted.class, (turn, event) -> Noises.stir(turn, event.actor(), event.place()));
    registry.on(Gestured.class, (turn, event) -> Noises.stir(turn, event.actor(), event.place()));
    registry.on(Moved.class, (turn, event) -> Noises.stir(turn, event.player(), event.to()));
    registry.on(
        Took.class, (turn, event) -> Noises.stir(turn, event.taker(), event.taker().place()));
    registry.on(Dropped.class, (turn, event) -> Noises.stir(turn, event.dropper(), event.place()));
    registry.on(
        Gave.class, (turn, event) -> Noises.stir(turn, event.giver(), event.giver().place()));
  }
}
