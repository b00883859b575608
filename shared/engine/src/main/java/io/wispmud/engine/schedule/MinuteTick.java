package io.wispmud.engine.schedule;

import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The work of each minute. All of it is safe to do twice, and one part's failure does not stop the
 * others. With nobody online it lists two partitions and writes nothing.
 */
public final class MinuteTick {
  /** A timer that is overdue by this much is assumed to have lost its alarm. */
  private static final Duration LATE = Duration.ofSeconds(5);

  /**
   * Checking that a connection is alive costs a request on AWS, so each is checked only this often.
   */
  private static final int PROBE_EVERY_MINUTES = 5;

  private final Turns turns;
  private final Sockets sockets;
  private final ScheduledHandlers handlers;
  private final TimerRunner timerRunner;

  /** What a tick found: connected players, and timers that had lost their alarms. */
  public record Report(Instant at, int connected, int lateTimers) {}

  private record Census(
      Instant now, List<Online> online, List<Online> simulated, List<Timer> timers) {}

  public MinuteTick(
      Turns turns, Sockets sockets, ScheduledHandlers handlers, TimerRunner timerRunner) {
    this.turns = turns;
    this.sockets = sockets;
    this.handlers = handlers;
    this.timerRunner = timerRunner;
  }

  public Report run() {
    Census census = census();
    long minute = census.now().getEpochSecond() / 60;
    dropDead(
        census,
        connection -> Math.floorMod(connection.hashCode() + minute, PROBE_EVERY_MINUTES) == 0);
    List<Online> connected = census.online().stream().filter(Online::isConnected).toList();
    census.online().stream()
        .filter(seat -> !seat.isConnected())
        .forEach(
            seat ->
                Turns.attempt(
                    "log out a lost player",
                    () -> turns.run(turn -> timeOut(turn, seat.session()))));
    if (!connected.isEmpty()) {
      Turns.attempt("log out the idle", () -> endIdle(connected));
      RoomTicker.make(
          turns, connected.stream().flatMap(seat -> Stream.ofNullable(seat.character())).toList());
    }
    for (Online seat : connected.isEmpty() ? census.simulated() : List.<Online>of()) {
      Turns.attempt(
          "log out a bot",
          () ->
              turns.run(
                  turn ->
                      turn.logins().end(turn.presence().of(seat.account()), "Nobody is left.")));
    }
    List<Timer> late =
        census.timers().stream()
            .filter(
                timer ->
                    timer
                        .due()
                        .plus(handlers.mustLeave(timer) ? TimerRunner.LONGEST_WAIT : LATE)
                        .isBefore(census.now()))
            .toList();
    late.forEach(
        timer ->
            Turns.attempt(
                "fire the late timer " + timer.id(), () -> timerRunner.wake(timer.alarm())));
    handlers.chores().forEach(chore -> Turns.attempt("do a chore", () -> chore.accept(turns)));
    return new Report(census.now(), connected.size(), late.size());
  }

  /**
   * Recovers after a restart of a host that kept its connections, alarms and errands in memory. It
   * drops dead connections, sets every timer's alarm again, and restarts interrupted errands.
   */
  public void recover() {
    Census census = census();
    dropDead(census, connection -> true);
    for (Timer timer : census.timers()) {
      turns.run(
          turn -> {
            if (timer.leased()) {
              turn.timers().set(timer.released(turn.now()));
            } else {
              turn.timers().remind(timer);
            }
          });
    }
  }

  private Census census() {
    return turns.call(
        turn ->
            new Census(
                turn.now(),
                turn.presence().people(),
                turn.presence().everyone().stream().filter(Online::isSimulated).toList(),
                turn.timers().all()));
  }

  private void dropDead(Census census, Predicate<String> chosen) {
    List<String> asked =
        census.online().stream()
            .flatMap(player -> Stream.ofNullable(player.connection()))
            .filter(chosen)
            .toList();
    for (String connection : sockets.gone(asked)) {
      Turns.attempt(
          "drop a lost connection", () -> turns.run(turn -> turn.presence().drop(connection)));
    }
  }

  private void endIdle(List<Online> connected) {
    for (Online seat : turns.call(turn -> idle(turn, connected))) {
      turns.run(turn -> turn.logins().end(idle(turn, List.of(seat)), "You were idle too long."));
    }
  }

  private static List<Online> idle(Turn turn, List<Online> seats) {
    Duration limit = Duration.ofMinutes(turn.settings().get(Limits.IDLE_TIMEOUT));
    if (limit.isZero()) {
      return List.of();
    }
    Map<String, Duration> idleness = turn.presence().idleness(seats);
    return seats.stream()
        .filter(seat -> idleness.getOrDefault(seat.session(), Duration.ZERO).compareTo(limit) >= 0)
        .toList();
  }

  private static void timeOut(Turn turn, String session) {
    Duration patience = Duration.ofMinutes(turn.settings().get(Limits.DISCONNECT_TIMEOUT));
    turn.rows()
        .get(Online.ref(session))
        .filter(
            player -> !player.isConnected() && !player.since().plus(patience).isAfter(turn.now()))
        .ifPresent(player -> turn.logins().end(List.of(player), "You were away too long."));
  }
}
