package io.wispmud.bridges.portal.grapevine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.engine.rows.Json;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One of Grapevine's events. A part that is missing, or is of the wrong type, reads as empty. */
public record GrapevineMessage(JsonNode json) {
  public static GrapevineMessage parse(String frame) {
    try {
      return new GrapevineMessage(Json.tree(frame));
    } catch (IllegalArgumentException e) {
      return new GrapevineMessage(MissingNode.getInstance());
    }
  }

  public String event() {
    return text(json.path("event"));
  }

  public String ref() {
    return text(json.path("ref"));
  }

  /** Grapevine's reason, if this says that something has failed. */
  public Optional<String> error() {
    return Optional.of(ForeignText.plain(text(json.path("error"))))
        .filter(error -> text(json.path("status")).equals("failure"));
  }

  /** A field of the payload. */
  public String field(String name) {
    return text(json.path("payload").path(name));
  }

  public List<String> players() {
    return json.at("/payload/players")
        .valueStream()
        .map(name -> ForeignText.plain(text(name)))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** How long a restart of Grapevine is expected to last. */
  public Duration downtime() {
    return Duration.ofSeconds(Math.max(0, Math.min(300, json.at("/payload/downtime").asInt())));
  }

  private static String text(JsonNode node) {
    return node.isTextual() ? node.asText() : "";
  }
}
