package io.wispmud.engine.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A test client. It types lines, records the frames that it is sent, and has assertions about them.
 */
public abstract class Seat {
  private final List<JsonNode> frames = new CopyOnWriteArrayList<>();
  private final AtomicLong ack = new AtomicLong();
  private volatile String token = "";
  private long seq;
  private String lastFrame = "";

  /** Sends a frame as it is. */
  public abstract void send(String frame);

  /**
   * Runs an assertion about what has arrived. Over a real socket, it waits for the assertion to
   * pass.
   */
  protected abstract void eventually(Runnable assertion);

  /**
   * Is called before each line to clear recorded output, so that {@link #saw} checks only what
   * followed that line.
   */
  protected void beforeTyping() {
    forget();
  }

  public final void receive(String json) {
    JsonNode frame = Json.tree(json);
    frames.add(frame);
    frame.path("events").forEach(event -> token = event.path("token").asText(token));
    ack.accumulateAndGet(frame.path("ack").asLong(), Math::max);
  }

  public final void hello() {
    int before = events("session").size();
    send(Json.write(Map.of("type", "hello", "protocol", 1, "resume", token)));
    eventually(() -> assertThat(events("session")).hasSizeGreaterThan(before));
    seq = events("session").get(before).path("ack").asLong();
    ack.set(seq);
  }

  /** Sends lines without waiting for an answer. */
  public final void sends(String... lines) {
    lastFrame = Json.write(Map.of("type", "input", "seq", seq + 1, "lines", lines));
    seq += lines.length;
    send(lastFrame);
  }

  /** Types a line, and returns whether it was accepted. */
  public final boolean tries(String line) {
    forget();
    sends(line);
    eventually(
        () -> assertThat(ack()).as("the acknowledgement of %s", line).isGreaterThanOrEqualTo(seq));
    return errors().isEmpty();
  }

  public final Seat types(String... lines) {
    for (String line : lines) {
      beforeTyping();
      assertThat(tries(line)).as("%s was answered: %s", line, texts()).isTrue();
    }
    return this;
  }

  public final Seat isRefused(String line, String reason) {
    beforeTyping();
    assertThat(tries(line)).as("%s was answered: %s", line, texts()).isFalse();
    assertThat(String.join("\n", errors())).contains(reason);
    return this;
  }

  public final void repeats() {
    send(lastFrame);
  }

  /** Asserts that a line of text has arrived exactly once. */
  public final Seat saw(String line) {
    eventually(
        () -> assertThat(texts().stream().flatMap(String::lines).toList()).containsOnlyOnce(line));
    return this;
  }

  public final Seat sawSomewhere(String words) {
    eventually(() -> assertThat(String.join("\n", texts())).contains(words));
    return this;
  }

  public final void sawNothing() {
    assertThat(texts()).isEmpty();
  }

  public final List<String> texts() {
    return events("text").stream().map(Seat::plain).toList();
  }

  public final List<String> errors() {
    return events("text").stream()
        .filter(event -> event.path("kind").asText().equals("error"))
        .map(Seat::plain)
        .toList();
  }

  public final List<JsonNode> events(String type) {
    return frames.stream()
        .flatMap(frame -> frame.path("events").valueStream())
        .filter(event -> event.path("type").asText().equals(type))
        .toList();
  }

  public final List<JsonNode> frames() {
    return List.copyOf(frames);
  }

  public final long ack() {
    return ack.get();
  }

  public final String token() {
    return token;
  }

  public final void useToken(String other) {
    token = other;
  }

  public final void forget() {
    frames.clear();
  }

  private static String plain(JsonNode event) {
    return event
        .path("spans")
        .valueStream()
        .map(span -> span.path("text").asText())
        .collect(joining());
  }
}
