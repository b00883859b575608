package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Reads and changes someone's health, energy, effects and cooldowns within one turn. Get it from
 * {@link #of}. Its reads are not conditions of the commit.
 */
@PluginApi
public final class Fitness {
  /** Health does not return for this long after a wound. */
  private static final Duration SHOCK = Duration.ofSeconds(12);

  private static final int MOST_EFFECTS = 12;

  private final Turn turn;
  private final Being being;
  private final Prowess prowess;

  private Fitness(Turn turn, Being being) {
    this.turn = turn;
    this.being = being;
    Vitals stored = stored(turn, being);
    Instant now = stored.paused() ? stored.at() : turn.now();
    List<Effect> effects =
        stored.effects().entrySet().stream()
            .filter(bout -> bout.getValue().until().isAfter(now))
            .flatMap(bout -> turn.definitions().find(Effect.TYPE, bout.getKey()).stream())
            .toList();
    prowess = turn.rows().glancing(() -> Prowess.of(turn, being, effects));
  }

  public static Fitness of(Turn turn, Being being) {
    fetch(turn, List.of(being));
    return new Fitness(turn, being.real());
  }

  /** Prefetches the rows of several beings in one round trip. */
  public static void fetch(Turn turn, List<? extends Being> beings) {
    turn.rows()
        .fetch(
            beings.stream()
                .filter(Being::isPlayed)
                .flatMap(
                    being ->
                        Stream.<Ref<?>>concat(
                            Stream.of(Vitals.ROW.at(being.id())),
                            Player.allRowsOf(being.id()).stream()))
                .toList());
  }

  public static void forget(Turn turn, String character) {
    turn.rows().delete(Vitals.ROW.at(character));
  }

  public Being being() {
    return being;
  }

  public Prowess prowess() {
    return prowess;
  }

  public Vitals vitals() {
    return stored(turn, being).asOf(turn.now(), prowess);
  }

  public int health() {
    return (int) Math.floor(prowess.wholeHealth() - vitals().wounds());
  }

  public int percent() {
    return (int) Math.max(1, 100L * health() / prowess.wholeHealth());
  }

  public int energy() {
    return (int) Math.floor(prowess.wholeEnergy() - vitals().spent());
  }

  /** Whether they were hurt so recently that health is not regenerating yet. */
  public boolean isShaken() {
    return vitals().rests().isAfter(turn.now());
  }

  public List<Effect> effects() {
    return vitals().effects().keySet().stream()
        .flatMap(id -> turn.definitions().find(Effect.TYPE, id).stream())
        .toList();
  }

  public Duration left(Effect effect) {
    return Optional.ofNullable(vitals().effects().get(effect.id()))
        .map(bout -> Duration.between(turn.now(), bout.until()))
        .orElse(Duration.ZERO);
  }

  public boolean isStunned() {
    return effects().stream().anyMatch(effect -> effect.traits().get(Effect.STUNS));
  }

  /** Takes health, but never the last point. Returns whether the damage was enough to kill. */
  public boolean hurt(int amount) {
    boolean mortal = amount >= health();
    change(
        now ->
            now.with(Math.min(prowess.wholeHealth() - 1, now.wounds() + amount), now.spent())
                .restingFrom(turn.now().plus(SHOCK)));
    return mortal;
  }

  /** Restores health, up to the maximum. Returns how much was restored. */
  public int heal(int amount) {
    int before = health();
    change(now -> now.with(now.wounds() - amount, now.spent()));
    return health() - before;
  }

  /** Spends energy. A negative amount gives energy back. */
  public void spend(int amount) {
    change(now -> now.with(now.wounds(), now.spent() + amount));
  }

  /** Starts an effect, or starts it again. {@code level} is that of whoever caused it. */
  public void afflict(Effect effect, int level) {
    boolean fresh = left(effect).isZero();
    if (!fresh || vitals().effects().size() < MOST_EFFECTS) {
      Vitals.Bout bout =
          new Vitals.Bout(
              turn.now().plus(effect.traits().get(Effect.LASTS)),
              effect.traits().get(Effect.HEALTH) * Math.max(1, level) / 10.0);
      change(now -> now.bearing(effect.id(), bout));
      turn.publish(new Afflicted(being, effect, fresh));
    }
  }

  public void cure(Predicate<Effect> which) {
    for (Effect effect : effects().stream().filter(which).toList()) {
      change(now -> now.bearing(effect.id(), null));
      turn.publish(new Cured(being, effect));
    }
  }

  /** The time left on a named cooldown; zero if it is over. */
  public Duration waitFor(String what) {
    return Duration.between(turn.now(), vitals().waits().getOrDefault(what, turn.now()));
  }

  /** Starts a named cooldown. */
  public void putOff(String what, Duration time) {
    change(now -> now.waiting(what, turn.now().plus(time)));
  }

  /** Refuses if a named cooldown is still running, and otherwise starts it. */
  public void pace(String what, Duration time, String refusal) {
    turn.require(
        waitFor(what).isZero(),
        refusal
            + " Wait "
            + turn.durations().format(Duration.ofSeconds((waitFor(what).toMillis() + 999) / 1000))
            + ".");
    putOff(what, time);
  }

  /** Stops their time, so that nothing heals or wears off. */
  public void pause() {
    change(Vitals::pausing);
  }

  public void resume() {
    if (vitals().paused()) {
      change(now -> now.resumed(turn.now()));
    }
  }

  /** Ends all effects, and leaves half of their health. */
  public void revive() {
    change(
        now ->
            new Vitals(
                prowess.wholeHealth() / 2.0,
                0,
                turn.now(),
                turn.now(),
                Map.of(),
                now.waits(),
                false));
  }

  private void change(UnaryOperator<Vitals> change) {
    Vitals after = change.apply(vitals());
    if (being instanceof Npc npc) {
      npc.now().ifPresent(found -> found.set(Vitals.MEMORY, after));
    } else {
      turn.rows().put(Vitals.ROW.at(being.id()), after);
    }
    turn.world().stirrings().inVitalsOf(being);
  }

  private static Vitals stored(Turn turn, Being being) {
    return being instanceof Npc npc
        ? npc.now().orElse(npc).get(Vitals.MEMORY)
        : turn.rows().peek(Vitals.ROW.at(being.id())).orElse(Vitals.WHOLE);
  }
}
