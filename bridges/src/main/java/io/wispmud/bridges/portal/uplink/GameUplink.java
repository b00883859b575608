package io.wispmud.bridges.portal.uplink;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.protocol.ClientFrame;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.protocol.Terminal;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The portal's client for one player's game session. It reconnects when its WebSocket is lost, and
 * moves to a new one before API Gateway's two-hour limit. All of it runs on one thread.
 */
public final class GameUplink {
  private static final Duration RESEND = Duration.ofSeconds(5);
  private static final int SILENT_RESENDS = 3;
  private static final Duration PING = Duration.ofMinutes(4);
  private static final Duration SOCKET_LIFE = Duration.ofMinutes(100);
  private static final long FIRST_RETRY_MILLIS = 100;
  private static final long LONGEST_RETRY_MILLIS = 10_000;

  /** The player is not told of a disconnection that ends within this many retries. */
  private static final int QUIET_FAILURES = 4;

  /** Receives the session's output, and describes the player's terminal. */
  public interface Reader {
    Terminal terminal();

    /** Shows events. {@code answer} is true if they complete the reply to an input line. */
    void show(List<Output> events, boolean answer);

    /** The session is over. */
    void ended();
  }

  private enum Stage {
    DIALLING,
    GREETING,
    OPEN,
    STOPPED
  }

  private final WebSocketDialler dialler;
  private final ScheduledExecutorService thread;
  private final ClientFrame.Via via;
  private final Reader reader;
  private final Deque<String> waiting = new ArrayDeque<>();
  private ShownMessages marks = new ShownMessages();
  private Stage stage = Stage.DIALLING;
  private String token = "";
  private long answered;
  private boolean inFlight;
  private int failures;
  private boolean old;
  private @Nullable Wire socket;

  /** The socket that is being replaced. Until the session has moved, output still comes on it. */
  private @Nullable Wire retiring;

  private @Nullable Future<?> timer;
  private @Nullable Future<?> ageing;

  public GameUplink(
      WebSocketDialler dialler,
      ScheduledExecutorService thread,
      ClientFrame.Via via,
      Reader reader) {
    this.dialler = dialler;
    this.thread = thread;
    this.via = via;
    this.reader = reader;
  }

  public void start() {
    if (stage != Stage.STOPPED) {
      dial();
    }
  }

  public void type(String line) {
    waiting.add(line);
    flush();
  }

  /** The number of input lines that have no answer yet. */
  public int backlog() {
    return waiting.size();
  }

  public void stop() {
    stage = Stage.STOPPED;
    waiting.clear();
    Stream.of(timer, ageing).filter(Objects::nonNull).forEach(due -> due.cancel(false));
    Stream.of(socket, retiring).filter(Objects::nonNull).forEach(wire -> wire.dialled.close());
    socket = null;
    retiring = null;
  }

  private void dial() {
    stage = Stage.DIALLING;
    socket = new Wire();
    after(RESEND.multipliedBy(SILENT_RESENDS), this::retry);
  }

  private void greet() {
    stage = Stage.GREETING;
    insist(
        Map.of(
            "type",
            "hello",
            "protocol",
            ClientFrame.PROTOCOL,
            "resume",
            token,
            "handover",
            retiring != null,
            "seen",
            marks.seen(),
            "via",
            via,
            "terminal",
            reader.terminal()),
        1);
  }

  private void receive(JsonNode frame) {
    boolean repeated = frame.has("re") && frame.path("re").asLong() <= answered;
    boolean answer = inFlight && !repeated && frame.path("ack").asLong() > answered;
    if (answer) {
      answered++;
      inFlight = false;
      waiting.remove();
    }
    List<Output> events = events(frame);
    for (Output event : events) {
      if (event instanceof Output.SessionToken session) {
        join(session);
      }
    }
    if (!repeated) {
      pass(events, answer);
    }
    if (stage == Stage.OPEN && !inFlight) {
      if (old) {
        renew();
      } else {
        after(PING, () -> insist(Map.of("type", "ping"), 1));
        flush();
      }
    }
  }

  private void join(Output.SessionToken session) {
    boolean expired = !token.isEmpty() && !session.resumed();
    token = session.token();
    if (stage != Stage.GREETING) {
      return;
    }
    if (expired || (inFlight && session.ack() > answered + 1)) {
      // What was typed for the old session, perhaps a password, must not run in the new one.
      waiting.clear();
      inFlight = false;
      marks = new ShownMessages();
      announce("Your session has lapsed, and what you typed meanwhile was not run.");
    } else if (failures > QUIET_FAILURES) {
      announce("The game is back.");
    }
    stage = Stage.OPEN;
    failures = 0;
    old = false;
    Optional.ofNullable(ageing).ifPresent(due -> due.cancel(false));
    ageing = schedule(SOCKET_LIFE, () -> old = true);
    // A turn that began before the move may still post to the old socket.
    if (retiring != null) {
      var unused = schedule(RESEND, retiring.dialled::close);
    }
    if (inFlight) {
      sendFirst();
    } else {
      answered = session.ack();
    }
  }

  private void pass(List<Output> events, boolean answer) {
    reader.show(events.stream().filter(marks::admit).toList(), answer);
    if (events.stream()
        .anyMatch(event -> event instanceof Output.Bye || event instanceof Output.Superseded)) {
      stop();
      reader.ended();
    }
  }

  private void renew() {
    Optional.ofNullable(retiring).ifPresent(wire -> wire.dialled.close());
    retiring = socket;
    dial();
  }

  private void flush() {
    if (stage == Stage.OPEN && !inFlight && !waiting.isEmpty()) {
      inFlight = true;
      sendFirst();
    }
  }

  private void sendFirst() {
    insist(
        Map.of(
            "type",
            "input",
            "seq",
            answered + 1,
            "lines",
            List.of(waiting.element()),
            "terminal",
            reader.terminal()),
        1);
  }

  /**
   * Sends a frame, and resends it until its answer replaces the timer. After three unanswered
   * tries, it reconnects.
   */
  private void insist(Map<String, Object> frame, int tries) {
    requireNonNull(socket).dialled.send(Json.write(frame));
    after(RESEND, tries < SILENT_RESENDS ? () -> insist(frame, tries + 1) : this::retry);
  }

  private void retry() {
    Optional.ofNullable(socket).ifPresent(wire -> wire.dialled.close());
    socket = null;
    stage = Stage.DIALLING;
    if (failures == QUIET_FAILURES) {
      announce(
          "The game cannot be reached just now. Stay connected: what you type will wait for it.");
    }
    long longest = Math.min(LONGEST_RETRY_MILLIS, FIRST_RETRY_MILLIS << Math.min(failures++, 20));
    after(
        Duration.ofMillis(ThreadLocalRandom.current().nextLong(longest / 2, longest)), this::dial);
  }

  private void announce(String news) {
    reader.show(List.of(Output.text(Kind.SYSTEM, Text.of(news))), false);
  }

  private void after(Duration delay, Runnable work) {
    Optional.ofNullable(timer).ifPresent(due -> due.cancel(false));
    timer = schedule(delay, work);
  }

  private Future<?> schedule(Duration delay, Runnable work) {
    return thread.schedule(work, delay.toMillis(), TimeUnit.MILLISECONDS);
  }

  /**
   * Parses a frame's events. Unknown ones are skipped, since a later version of the game may send
   * them.
   */
  private static List<Output> events(JsonNode frame) {
    List<Output> known = new ArrayList<>();
    for (JsonNode event : frame.path("events")) {
      try {
        known.add(Json.fromTree(event, Output.class));
      } catch (IllegalArgumentException unknown) {
        LoggerFactory.getLogger(GameUplink.class).debug("An event is not understood");
      }
    }
    return known;
  }

  private final class Wire implements WebSocketDialler.Listener {
    private final WebSocketDialler.Socket dialled = dialler.dial(this);

    @Override
    public void opened() {
      ifCurrent(GameUplink.this::greet, () -> {});
    }

    @Override
    public void received(String text) {
      JsonNode frame = Json.tree(text);
      ifCurrent(
          () -> receive(frame),
          () -> {
            if (!frame.has("re")) {
              pass(events(frame), false);
            }
          });
    }

    @Override
    public void closed(int code) {
      ifCurrent(GameUplink.this::retry, () -> retiring = null);
    }

    private void ifCurrent(Runnable work, Runnable ifRetiring) {
      try {
        thread.execute(
            () -> {
              if (this == socket) {
                work.run();
              } else if (this == retiring) {
                ifRetiring.run();
              }
            });
      } catch (RejectedExecutionException stopping) {
        return;
      }
    }
  }
}
