package io.wispmud.engine.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A frame from a client. */
public sealed interface ClientFrame {
  int PROTOCOL = 1;

  /**
   * Starts a session, or resumes the one that {@code resume} is a token of. With {@code handover},
   * the client will close its earlier connection itself.
   *
   * @param seen the number of the last {@link Mark} that it has had from each log
   * @param via null unless a portal speaks for a player
   */
  record Hello(
      int protocol,
      String resume,
      boolean handover,
      Map<String, Long> seen,
      @Nullable Via via,
      @Nullable Terminal terminal)
      implements ClientFrame {
    /** The text of a frame that starts a session. */
    public static String write() {
      return Json.write(Map.of("type", "hello", "protocol", PROTOCOL));
    }

    /** The text of a frame that resumes a session. */
    public static String write(String resume) {
      return Json.write(Map.of("type", "hello", "protocol", PROTOCOL, "resume", resume));
    }
  }

  /** A player's real IP address, and the key that proves that a portal sent it. */
  record Via(String address, String key) {}

  /** Lines to run in order, the first of which has the number {@code seq}. */
  record Input(long seq, List<String> lines, @Nullable Terminal terminal) implements ClientFrame {
    /** The text of a frame that carries these lines. */
    public static String write(long seq, List<String> lines) {
      return Json.write(Map.of("type", "input", "seq", seq, "lines", lines));
    }
  }

  /**
   * Input that is over a frame's limits. Its lines are all refused but still acknowledged, so the
   * session goes on.
   */
  record Excess(long seq, int count, String reason) implements ClientFrame {}

  /** Keeps the connection open. */
  record Ping() implements ClientFrame {}

  /** Text that is not a valid frame. */
  record Unreadable(String reason) implements ClientFrame {}

  static ClientFrame parse(String text) {
    boolean oversized = text.getBytes(UTF_8).length >= Limits.FRAME_BYTES;
    String tooLarge = "That frame is too large: the limit is 32 KB. Nothing in it was run.";
    JsonNode frame;
    try {
      frame = Json.tree(text);
    } catch (IllegalArgumentException e) {
      return new Unreadable(
          oversized
              ? tooLarge
              : "That frame is not valid JSON. Send one object, such as"
                  + " {\"type\":\"hello\",\"protocol\":1}.");
    }
    ClientFrame read = read(frame);
    if (read instanceof Input input
        && (oversized || input.lines().size() > Limits.LINES_IN_A_FRAME)) {
      String tooMany =
          "That frame has too many lines: the limit is %d. None was run."
              .formatted(Limits.LINES_IN_A_FRAME);
      return new Excess(input.seq(), input.lines().size(), oversized ? tooLarge : tooMany);
    }
    return oversized ? new Unreadable(tooLarge) : read;
  }

  private static ClientFrame read(JsonNode frame) {
    String types = " The types are hello, input and ping.";
    if (!frame.path("type").isTextual()) {
      return new Unreadable("A frame is a JSON object with a \"type\"." + types);
    }
    String type = frame.path("type").asText();
    return switch (type) {
      case "hello" ->
          new Hello(
              frame.path("protocol").asInt(),
              frame.path("resume").asText(""),
              frame.path("handover").asBoolean(),
              frame
                  .path("seen")
                  .propertyStream()
                  .filter(log -> log.getValue().canConvertToLong())
                  .collect(
                      Collectors.toMap(
                          Map.Entry::getKey, log -> Math.max(0, log.getValue().asLong()))),
              frame.hasNonNull("via")
                  ? new Via(frame.at("/via/address").asText(), frame.at("/via/key").asText())
                  : null,
              terminal(frame));
      case "input" -> input(frame.path("seq"), frame.path("lines"), terminal(frame));
      case "ping" -> new Ping();
      default -> new Unreadable("There is no frame type " + Literals.quote(type) + "." + types);
    };
  }

  private static @Nullable Terminal terminal(JsonNode frame) {
    JsonNode said = frame.path("terminal");
    return said.isObject()
        ? new Terminal(said.path("columns").asInt(), said.path("screenReader").asBoolean())
        : null;
  }

  private static ClientFrame input(JsonNode seq, JsonNode lines, @Nullable Terminal terminal) {
    if (!seq.isInt() || seq.asInt() < 1) {
      return new Unreadable("An input frame needs \"seq\": the number of its first line, from 1.");
    }
    if (!lines.isArray() || lines.isEmpty() || !lines.valueStream().allMatch(JsonNode::isTextual)) {
      return new Unreadable("An input frame needs \"lines\": a list of one or more strings.");
    }
    return new Input(seq.asLong(), lines.valueStream().map(JsonNode::asText).toList(), terminal);
  }
}
