package io.wispmud.bridges.portal.i3;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Speaker;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An Intermud-3 packet: six header fields and then a body. The protocol writes 0 for an absent
 * value, which is read here as an empty string.
 */
public record I3Packet(JsonNode fields) {
  private static final int HEADER = 6;
  private static final int HOPS = 5;

  /**
   * Parses a frame's bytes, without their length prefix. Returns empty if they are not a packet.
   */
  public static Optional<I3Packet> parse(byte[] frame) {
    int length = frame.length > 0 && frame[frame.length - 1] == 0 ? frame.length - 1 : frame.length;
    try {
      return Optional.of(LpcCodec.read(ForeignText.decode(Arrays.copyOf(frame, length))))
          .filter(value -> value.isArray() && value.size() >= HEADER)
          .map(I3Packet::new);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  static I3Packet of(
      String type, String mud, String user, String toMud, String toUser, Object... body) {
    return new I3Packet(
        Json.treeOf(
            Stream.concat(
                    Stream.of(
                        type,
                        HOPS,
                        mud,
                        orZero(userName(user)),
                        orZero(toMud),
                        orZero(userName(toUser))),
                    Stream.of(body))
                .toList()));
  }

  static String userName(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  public byte[] bytes() {
    return (LpcCodec.write(fields) + "\0").getBytes(UTF_8);
  }

  String type() {
    return textOf(fields.path(0));
  }

  String mud() {
    return textOf(fields.path(2));
  }

  String user() {
    return textOf(fields.path(3));
  }

  String toUser() {
    return textOf(fields.path(5));
  }

  JsonNode body(int index) {
    return fields.path(HEADER + index);
  }

  String text(int index) {
    return textOf(body(index));
  }

  /** The sender as a speaker. The body's field at {@code index} has the name to show. */
  Speaker speaker(int index) {
    return PortalNetwork.I3.speaker(
        text(index).isBlank() ? user() : text(index),
        user().isEmpty() ? text(index) : user(),
        mud());
  }

  static String textOf(JsonNode node) {
    return node.isTextual() ? node.asText() : "";
  }

  private static Object orZero(String text) {
    return text.isEmpty() ? 0 : text;
  }
}
