package io.wispmud.engine.protocol;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Json;
import java.util.List;

/**
 * The encoded frames to send to one connection, in order. With {@code closing}, the connection is
 * closed after them.
 */
@PluginApi
public record Parcel(String connection, List<String> frames, boolean closing) {
  /** The log positions of those of its messages that have one. */
  public List<Mark> marks() {
    return frames.stream()
        .flatMap(frame -> Json.tree(frame).path("events").valueStream())
        .filter(event -> event.has("mark"))
        .map(event -> Json.fromTree(event.path("mark"), Mark.class))
        .toList();
  }
}
