package io.wispmud.engine.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A frame to a client: one turn's output for one connection.
 *
 * @param ack the last line that is committed
 * @param re the line that the events answer, by which a client can tell a repeated reply
 */
public record ServerFrame(List<Output> events, @Nullable Long ack, @Nullable Long re) {
  /** Leaves space for the envelope. */
  private static final int EVENT_BYTES = Limits.FRAME_BYTES - 1024;

  /** Fits in a frame even if every char needs six bytes. */
  private static final int SPAN_CHARS = 4000;

  public static ServerFrame of(Output... events) {
    return new ServerFrame(List.of(events), null, null);
  }

  /** The JSON to send, split if it would be too long. Only the last part acknowledges. */
  public List<String> encode() {
    String whole = Json.write(this);
    if (whole.length() <= EVENT_BYTES / 3 || bytes(whole) <= EVENT_BYTES) {
      return List.of(whole);
    }
    List<List<Output>> parts =
        pack(events.stream().flatMap(ServerFrame::split).toList(), EVENT_BYTES);
    return IntStream.range(0, parts.size())
        .mapToObj(
            i -> Json.write(new ServerFrame(parts.get(i), i == parts.size() - 1 ? ack : null, re)))
        .toList();
  }

  private static Stream<Output> split(Output event) {
    if (!(event instanceof Output.Message message)) {
      return Stream.of(event);
    }
    List<Span> spans =
        message.spans().stream()
            .flatMap(span -> Literals.pieces(span.text(), SPAN_CHARS).stream().map(span::withText))
            .toList();
    List<List<Span>> parts = pack(spans, EVENT_BYTES - 256);
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                new Output.Message(
                    message.kind(), parts.get(i), i == parts.size() - 1 ? message.mark() : null));
  }

  private static <T> List<List<T>> pack(List<T> items, int capacity) {
    List<List<T>> parts = new ArrayList<>();
    int used = 0;
    for (T item : items) {
      int size = bytes(Json.write(item)) + 1;
      if (parts.isEmpty() || used + size > capacity) {
        parts.add(new ArrayList<>());
        used = 0;
      }
      parts.get(parts.size() - 1).add(item);
      used += size;
    }
    return parts;
  }

  private static int bytes(String json) {
    return json.getBytes(UTF_8).length;
  }
}
