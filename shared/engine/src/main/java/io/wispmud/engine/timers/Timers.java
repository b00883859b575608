package io.wispmud.engine.timers;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Rows;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Sets, reads and cancels timers within one turn. Get it from {@code turn.timers()}. A timer is
 * identified by its type and a name. The minute tick lists every pending timer, so use timers for
 * what happens near players, and compute everything else when someone arrives.
 */
@PluginApi
public final class Timers {
  /**
   * In a chain of timers, each set by the one before, those from this generation on are at least a
   * second apart.
   */
  public static final int LONG_CHAIN = 100;

  private final Rows rows;
  private final Map<String, Alarm> alarms = new LinkedHashMap<>();

  private int generation;
  private Instant earliest = Instant.MIN;

  public Timers(Rows rows) {
    this.rows = rows;
  }

  /** Sets a timer, in place of any of the same name. */
  public <P> void set(TimerType<P> type, String name, Instant due, P payload) {
    List<String> ids = type.ids(name);
    ids.stream().skip(1).forEach(this::cancel);
    set(
        new Timer(
            ids.get(0),
            type.name(),
            due.isBefore(earliest) ? earliest : due,
            type.migrations().wrap(payload),
            0,
            generation,
            false));
  }

  public void set(Timer timer) {
    hold(timer);
    alarms.put(timer.id(), timer.alarm());
  }

  /** Reads several timers in one round trip, ahead of setting them. */
  public void fetch(TimerType<?> type, List<String> names) {
    rows.fetch(names.stream().flatMap(name -> type.ids(name).stream()).map(Timer::ref).toList());
  }

  /** Sets a timer unless it is pending already. */
  public <P> void ensure(TimerType<P> type, String name, Instant due, P payload) {
    if (!isPending(type, name)) {
      set(type, name, due, payload);
    }
  }

  public boolean isPending(TimerType<?> type, String name) {
    return find(type, name).isPresent();
  }

  /** What a pending timer carries. */
  public <P> Optional<P> payload(TimerType<P> type, String name) {
    return find(type, name).map(timer -> type.decode(timer.payload()));
  }

  /** When a timer is due. Empty if it is not pending, or if its errand has begun. */
  public Optional<Instant> due(TimerType<?> type, String name) {
    return find(type, name).filter(timer -> !timer.leased()).map(Timer::due);
  }

  /**
   * Stores a timer without setting an alarm. The minute tick fires it, unless it is cancelled
   * first.
   */
  public void hold(Timer timer) {
    rows.put(Timer.ref(timer.id()), timer);
  }

  public void cancel(TimerType<?> type, String name) {
    type.ids(name).forEach(this::cancel);
  }

  public void cancel(String id) {
    rows.delete(Timer.ref(id));
    alarms.remove(id);
  }

  /**
   * Removes a timer that is firing. Timers that this turn sets afterwards are the next generation
   * of its chain.
   */
  public void consume(Timer timer, Instant now) {
    cancel(timer.id());
    generation = timer.generation() + 1;
    earliest = generation >= LONG_CHAIN ? now.plusSeconds(1) : Instant.MIN;
  }

  public Optional<Timer> find(String id) {
    return rows.get(Timer.ref(id));
  }

  public List<Timer> all() {
    return Stream.of(Timer.ROW, Timer.GUARDED_ROW)
        .flatMap(type -> rows.list(type, Timer.PARTITION).stream())
        .toList();
  }

  /** Sets another alarm for a pending timer, without changing its row. */
  public void remind(Timer timer) {
    alarms.put(timer.id(), timer.alarm());
  }

  /** The alarms to set once the turn is committed. */
  public List<Alarm> alarms() {
    return List.copyOf(alarms.values());
  }

  /** Returns an action that puts the alarms back as they are now. */
  public Runnable mark() {
    Map<String, Alarm> set = new LinkedHashMap<>(alarms);
    return () -> {
      alarms.clear();
      alarms.putAll(set);
    };
  }

  private Optional<Timer> find(TimerType<?> type, String name) {
    return type.ids(name).stream().flatMap(id -> find(id).stream()).findFirst();
  }
}
