package io.wispmud.bridges.portal.telnet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Secrets;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds GMCP messages, with the field names that clients' scripts and mappers expect. */
final class Gmcp {
  private static final Map<String, String> SHORT_NAMES =
      Map.of(
          "north",
          "n",
          "south",
          "s",
          "east",
          "e",
          "west",
          "w",
          "northeast",
          "ne",
          "northwest",
          "nw",
          "southeast",
          "se",
          "southwest",
          "sw",
          "up",
          "u",
          "down",
          "d");
  private static final Pattern CHANNEL_LINE =
      Pattern.compile("(?s)\\[([^]]+)] ((?:\\(\\w+\\) [^:]+(?=:)|(?:\\(\\w+\\) )?[^\\s:,]+))?.*");

  private Gmcp() {}

  static byte[] message(String name, Object value) {
    return (name + " " + Json.write(value)).getBytes(UTF_8);
  }

  static Map<String, Object> room(JsonNode room) {
    Map<String, Integer> exits = new LinkedHashMap<>();
    room.path("leads")
        .properties()
        .forEach(
            way ->
                exits.put(
                    SHORT_NAMES.getOrDefault(way.getKey(), way.getKey()),
                    number(way.getValue().asText())));
    String id = room.path("id").asText();
    return Map.of(
        "num",
        number(id),
        "id",
        id,
        "name",
        room.path("name").asText(),
        "area",
        id.split(":", 2)[0],
        "exits",
        exits);
  }

  static Map<String, String> channelText(String plain) {
    Matcher parts = CHANNEL_LINE.matcher(plain);
    boolean named = parts.matches();
    return Map.of(
        "channel", named ? parts.group(1) : "",
        "talker", named ? Objects.requireNonNullElse(parts.group(2), "") : "",
        "text", plain);
  }

  /**
   * A room's number. Mappers need a positive 32-bit number that never changes, so it is a hash of
   * the id.
   */
  static int number(String id) {
    int hash = ByteBuffer.wrap(Base64.getDecoder().decode(Secrets.hash(id))).getInt();
    return Math.max(1, hash & Integer.MAX_VALUE);
  }
}
