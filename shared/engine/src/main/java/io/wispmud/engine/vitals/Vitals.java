package io.wispmud.engine.vitals;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.rows.RowType;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Someone's stored wounds, spent energy, effects and cooldowns as of one moment. Later values are
 * computed from these, so regeneration needs no tick. Use {@link Fitness} to read or change them.
 *
 * @param rests when their health starts to return
 * @param waits when each skill, and the like, can next be used
 * @param paused whether they are out of the world, where no time passes for them
 */
@PluginApi
public record Vitals(
    double wounds,
    double spent,
    Instant at,
    Instant rests,
    Map<String, Bout> effects,
    Map<String, Instant> waits,
    boolean paused) {
  @Internal public static final RowType<Vitals> ROW = RowType.of("vitals", Vitals.class);
  static final Vitals WHOLE =
      new Vitals(0, 0, Instant.EPOCH, Instant.EPOCH, Map.of(), Map.of(), false);

  /** An NPC's vitals are stored in its own traits, so that they move with it. */
  static final Field<Vitals> MEMORY = Field.memory("vitals", Vitals.class, WHOLE);

  private static final double SECONDS_TO_HEAL = 90;
  private static final double SECONDS_TO_REFRESH = 60;

  /**
   * An effect that someone has, and when it ends. {@code rate} is the health gained each second,
   * negative for a loss.
   */
  public record Bout(Instant until, double rate) {}

  /** The later moments at which health's rate of change alters, other than by reaching a limit. */
  List<Instant> turningPoints() {
    return Stream.concat(Stream.of(rests), effects.values().stream().map(Bout::until))
        .filter(at::isBefore)
        .distinct()
        .sorted()
        .toList();
  }

  /** Health gained each second. There is no natural regeneration while effects are draining it. */
  double healthRate(Prowess prowess) {
    double rate = effects.values().stream().mapToDouble(Bout::rate).sum();
    return rate < 0 || rests.isAfter(at)
        ? rate
        : rate + prowess.wholeHealth() * pace(prowess) / SECONDS_TO_HEAL;
  }

  static double energyRate(Prowess prowess) {
    return prowess.wholeEnergy() * pace(prowess) / SECONDS_TO_REFRESH;
  }

  /** The vitals at a later moment. Effects over time never take the last point of health. */
  Vitals asOf(Instant now, Prowess prowess) {
    Vitals state = this;
    if (!paused && now.isAfter(at)) {
      for (Instant point : turningPoints()) {
        state = point.isBefore(now) ? state.advanced(point, prowess) : state;
      }
      state = state.advanced(now, prowess);
    }
    return state.with(
        Math.min(state.wounds, prowess.wholeHealth() - 1),
        Math.min(state.spent, prowess.wholeEnergy()));
  }

  Vitals with(double otherWounds, double otherSpent) {
    return new Vitals(
        Math.max(0, otherWounds), Math.max(0, otherSpent), at, rests, effects, waits, paused);
  }

  Vitals restingFrom(Instant time) {
    return new Vitals(wounds, spent, at, time, effects, waits, paused);
  }

  Vitals bearing(String effect, @Nullable Bout bout) {
    return new Vitals(
        wounds,
        spent,
        at,
        rests,
        Field.entry(effect, bout).apply(new TreeMap<>(effects)),
        waits,
        paused);
  }

  Vitals waiting(String what, Instant until) {
    return new Vitals(
        wounds,
        spent,
        at,
        rests,
        effects,
        Field.entry(what, until).apply(new TreeMap<>(waits)),
        paused);
  }

  Vitals pausing() {
    return new Vitals(wounds, spent, at, rests, effects, waits, true);
  }

  Vitals resumed(Instant now) {
    Duration gap = Duration.between(at, now);
    Map<String, Bout> laterEffects = new TreeMap<>(effects);
    laterEffects.replaceAll((id, bout) -> new Bout(bout.until.plus(gap), bout.rate));
    Map<String, Instant> laterWaits = new TreeMap<>(waits);
    laterWaits.replaceAll((what, until) -> until.plus(gap));
    return new Vitals(wounds, spent, now, rests.plus(gap), laterEffects, laterWaits, false);
  }

  private Vitals advanced(Instant to, Prowess prowess) {
    double seconds = Duration.between(at, to).toMillis() / 1000.0;
    Map<String, Bout> lasting = new TreeMap<>(effects);
    lasting.values().removeIf(bout -> !bout.until.isAfter(to));
    Map<String, Instant> pending = new TreeMap<>(waits);
    pending.values().removeIf(until -> !until.isAfter(to));
    return new Vitals(0, 0, to, rests, lasting, pending, false)
        .with(
            Math.min(prowess.wholeHealth() - 1, wounds - healthRate(prowess) * seconds),
            spent - energyRate(prowess) * seconds);
  }

  private static double pace(Prowess prowess) {
    return Math.max(10, 100 + prowess.get(Stat.RECOVERY)) / 100.0;
  }
}
