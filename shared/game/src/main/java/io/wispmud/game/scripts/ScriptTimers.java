package io.wispmud.game.scripts;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs scripts' heartbeats and timers. A room with players has one engine timer for all its
 * scripts. An empty room has none, so what falls due there waits for the next player.
 */
record ScriptTimers(ScriptFinder scripts) {
  static final TimerType<Beat> TIMER = new TimerType<>("script.pulse", Beat.class);
  private static final long HEARTBEAT_SECONDS = 10;

  /** A timer further off than this is left for a later tick. */
  private static final Duration HORIZON = Duration.ofMinutes(2);

  /** The most script timers that fire in one turn. The rest fire a second later. */
  private static final int MOST_AT_ONCE = 16;

  /**
   * The payload of a room's timer.
   *
   * @param heartbeat when the next heartbeat is due
   */
  record Beat(String room, Instant heartbeat) {}

  static void wakeBy(Turn turn, Place place, Instant due) {
    if (!due.isAfter(turn.now().plus(HORIZON))
        && place.isWatched()
        && turn.timers()
            .due(TIMER, place.id())
            .filter(pending -> !pending.isAfter(due))
            .isEmpty()) {
      turn.timers().set(TIMER, place.id(), due, new Beat(place.id(), nextHeartbeat(turn)));
    }
  }

  /**
   * Sets the room's timer, if a script there or on something that {@code bringer} carries needs it.
   */
  void start(Turn turn, Place place, @Nullable Being bringer) {
    Stream<Portable> carried =
        bringer instanceof Player player && player.isPlayed()
            ? turn.rows().glancing(() -> player.inventory().everything().toList()).stream()
            : Stream.of();
    schedule(turn, place, timed(turn, place, Stream.concat(place.floor().everything(), carried)));
  }

  void strike(Turn turn, Beat beat) {
    Place place = turn.world().place(beat.room());
    if (!place.isWatched()) {
      return;
    }
    ScriptRunner scriptRunner = ScriptRunner.of(turn, scripts);
    List<AttachedScript> timed =
        timed(
            turn,
            place,
            turn.rows().glancing(() -> scriptRunner.cast().within(place).toList()).stream());
    int left = MOST_AT_ONCE;
    for (AttachedScript attached : timed) {
      for (Map.Entry<String, ScriptData.Wait> timer :
          ScriptData.glance(turn, attached.owner()).timers().entrySet()) {
        if (!timer.getValue().due().isAfter(turn.now()) && left-- > 0) {
          turn.reactions()
              .queue(() -> ring(scriptRunner, attached, timer.getKey(), timer.getValue()));
        }
      }
      if (attached.script().has(Script.HEARTBEAT) && !beat.heartbeat().isAfter(turn.now())) {
        scriptRunner.queue(attached, Script.HEARTBEAT, HandlerInput.in(place, null));
      }
    }
    turn.reactions().run();
    schedule(turn, place, timed);
  }

  /**
   * Fires one script timer. It is used up even if its handler fails, but stays pending if the turn
   * has no budget left to run it.
   */
  private static void ring(
      ScriptRunner scriptRunner, AttachedScript attached, String name, ScriptData.Wait wait) {
    Turn turn = scriptRunner.turn();
    if (wait.equals(ScriptData.of(turn, attached.owner()).timers().get(name))) {
      ScriptData.change(turn, attached.owner(), memory -> memory.with(name, null));
      HandlerInput handlerInput =
          HandlerInput.in(attached.place(), null).with("value", Json.tree(wait.value()));
      turn.require(
          !attached.script().has(Script.TIMER + name)
              || !(scriptRunner.run(
                      attached, Script.TIMER + name, handlerInput, ScriptRun.Manner.CHANGING)
                  instanceof HandlerOutcome.Crowded),
          "Later.");
    }
  }

  private static void schedule(Turn turn, Place place, List<AttachedScript> timed) {
    Instant soonest = turn.now().plusSeconds(1);
    timed.stream()
        .flatMap(
            attached ->
                Stream.concat(
                    Stream.of(nextHeartbeat(turn))
                        .filter(any -> attached.script().has(Script.HEARTBEAT)),
                    ScriptData.glance(turn, attached.owner()).timers().values().stream()
                        .map(wait -> wait.due().isAfter(turn.now()) ? wait.due() : soonest)))
        .min(Comparator.naturalOrder())
        .ifPresent(due -> wakeBy(turn, place, due));
  }

  private List<AttachedScript> timed(Turn turn, Place place, Stream<Portable> things) {
    List<AttachedScript> timed =
        scripts.around(turn, place, Stream.concat(things, place.room().exits().stream())).stream()
            .filter(
                found ->
                    found.script().hooks().stream()
                        .anyMatch(
                            hook -> hook.equals(Script.HEARTBEAT) || hook.startsWith(Script.TIMER)))
            .toList();
    turn.rows()
        .fetch(
            timed.stream()
                .<Ref<?>>flatMap(
                    found -> Stream.of(ScriptData.ref(found.owner()), ScriptLog.ref(found.home())))
                .toList());
    return timed.stream()
        .filter(found -> !ScriptLog.of(turn, found.home(), found.script()).off())
        .toList();
  }

  private static Instant nextHeartbeat(Turn turn) {
    return Instant.ofEpochSecond(
        (turn.now().getEpochSecond() / HEARTBEAT_SECONDS + 1) * HEARTBEAT_SECONDS);
  }
}
