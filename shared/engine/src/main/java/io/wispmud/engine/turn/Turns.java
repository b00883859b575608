package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionCache;
import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.rows.MissingRow;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.timers.Alarm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs turns. It runs the rules, commits their writes if the rows that they depend on are
 * unchanged, reruns them after a conflict, and delivers output only after the commit.
 */
@PluginApi
public final class Turns {
  private static final Logger LOG = LoggerFactory.getLogger(Turns.class);
  private static final int ATTEMPTS = 24;
  private static final int MOST_SEQUELS = 100;
  private static final int ATTEMPTS_AT_A_MISSING_ROW = 5;
  private static final long LONGEST_PAUSE_MILLIS = 250;

  private final Ports ports;
  private final Rules declared;
  private final DefinitionCache cache = new DefinitionCache();

  private record Committed<T>(Turn turn, T result) {}

  public Turns(Ports ports, Rules declared) {
    this.ports = ports;
    this.declared = declared;
  }

  /** Like {@link #call}, for rules with no result. */
  public void run(Consumer<Turn> rules) {
    call(
        turn -> {
          rules.accept(turn);
          return true;
        });
  }

  /**
   * Runs rules until they commit, and returns their result. If they throw, nothing is committed.
   *
   * @throws Conflict if every attempt met one
   */
  public <T> T call(Function<Turn, T> rules) {
    Committed<T> first = decide(rules);
    Outbox outbox = first.turn().outbox();
    List<Alarm> alarms = new ArrayList<>(first.turn().timers().alarms());
    List<Consumer<Turn>> sequels = new ArrayList<>(first.turn().sequels());
    for (int i = 0; i < sequels.size() && i < MOST_SEQUELS; i++) {
      Consumer<Turn> sequel = sequels.get(i);
      attempt(
          "run the sequel of a turn",
          () -> {
            Turn later =
                decide(
                        turn -> {
                          sequel.accept(turn);
                          return true;
                        })
                    .turn();
            outbox.add(later.outbox());
            alarms.addAll(later.timers().alarms());
            sequels.addAll(later.sequels());
          });
    }
    deliver(outbox.parcels(), alarms);
    return first.result();
  }

  /** Notes that a parcel's connection is gone, and that the parcel did not reach it. */
  public void undelivered(Parcel parcel) {
    attempt(
        "drop a lost connection",
        () -> run(turn -> turn.presence().drop(parcel.connection(), parcel.marks())));
  }

  private <T> Committed<T> decide(Function<Turn, T> rules) {
    Map<String, Object> remembered = new HashMap<>();
    for (int attempt = 1; ; attempt++) {
      Turn turn = new Turn(ports, cache, declared, remembered);
      T result;
      try {
        result = rules.apply(turn);
        turn.finish();
      } catch (MissingRow halfRead) {
        if (attempt >= ATTEMPTS_AT_A_MISSING_ROW) {
          throw halfRead;
        }
        pause(attempt);
        continue;
      }

      try {
        commit(turn);
      } catch (Conflict conflict) {
        if (attempt == ATTEMPTS) {
          throw conflict;
        }
        pause(attempt);
        continue;
      }
      return new Committed<>(turn, result);
    }
  }

  /** Does work whose failure must not stop the caller, and logs it if it fails. */
  public static void attempt(String what, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      LOG.error("Could not {}", what, e);
    }
  }

  private void commit(Turn turn) {
    List<Change> changes = turn.rows().changes(stamp());
    List<Change> writes =
        changes.stream().filter(change -> !(change instanceof Change.Check)).toList();
    if (writes.isEmpty()) {
      return;
    }
    if (changes.size() > Store.MAX_CHANGES) {
      throw new IllegalStateException(
          "a turn touched " + changes.size() + " rows; make it a series of turns");
    }
    // A turn that changes only its own session, such as look or say, counts as having happened when
    // it read its rows. It needs no conditions on them, and so no transaction.
    boolean onlySession = writes.size() == 1 && Session.ROW.owns(writes.get(0).key());
    ports.store().commit(onlySession ? writes : changes);
  }

  /** The turn is committed by now, so failures here are logged and never thrown to the caller. */
  private void deliver(List<Parcel> parcels, List<Alarm> alarms) {
    Set<String> gone = new HashSet<>();
    if (!parcels.isEmpty()) {
      attempt("deliver a turn's output", () -> gone.addAll(ports.sockets().post(parcels)));
    }
    if (!alarms.isEmpty()) {
      attempt("set alarms; the tick will find their timers", () -> ports.alarms().set(alarms));
    }
    parcels.stream()
        .filter(parcel -> gone.contains(parcel.connection()))
        .forEach(this::undelivered);
  }

  private long stamp() {
    return (ports.random().nextLong() >>> 1) | 1;
  }

  private void pause(int attempt) {
    long longest = TimeUnit.MILLISECONDS.toNanos(Math.min(LONGEST_PAUSE_MILLIS, 2L << attempt));
    LockSupport.parkNanos(ports.random().nextLong(longest));
  }
}
