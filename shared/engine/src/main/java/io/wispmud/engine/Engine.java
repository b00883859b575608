package io.wispmud.engine;

import io.wispmud.engine.input.FrameRouter;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.schedule.MinuteTick;
import io.wispmud.engine.schedule.TimerRunner;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.timers.Alarm;
import io.wispmud.engine.turn.Ports;
import io.wispmud.engine.turn.Turns;

/**
 * The entry point through which a host runs the game. It holds nothing but caches, so any number of
 * engines, and any number of threads in each, can serve one store.
 */
public final class Engine {
  private final Turns turns;
  private final FrameRouter frames;
  private final TimerRunner timerRunner;
  private final MinuteTick tick;

  public Engine(Registry registry, Ports ports) {
    turns = new Turns(ports, registry.rules());
    frames = new FrameRouter(turns, ports, registry.dispatcher(), registry.everyLine());
    timerRunner = new TimerRunner(turns, registry.scheduledHandlers());
    tick = new MinuteTick(turns, ports.sockets(), registry.scheduledHandlers(), timerRunner);
  }

  /** Takes one text frame, and returns once its output is delivered. */
  public void receive(Peer peer, String frame) {
    frames.receive(peer, frame);
  }

  /** Notes that a connection has closed. This may come late, twice or never. */
  public void disconnected(String connection) {
    turns.run(turn -> turn.presence().drop(connection));
  }

  /** Fires the timer that an alarm is for, if that is still pending and is due. */
  public void wake(Alarm alarm) {
    timerRunner.wake(alarm);
  }

  /** To be called about once a minute. */
  public MinuteTick.Report tick() {
    return tick.run();
  }

  /** To be called at start-up by a host that keeps its connections and alarms in memory. */
  public void recover() {
    tick.recover();
  }

  /** Whether a world has been completely loaded. */
  public boolean hasWorld() {
    return turns.call(turn -> turn.definitions().find(Setup.TYPE, Setup.ID).isPresent());
  }

  /** Runs turns that no client began, such as an operator's loading of a world. */
  public Turns turns() {
    return turns;
  }
}
