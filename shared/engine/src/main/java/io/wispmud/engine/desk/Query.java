package io.wispmud.engine.desk;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.util.Optional;

/**
 * The web admin's request for one page of a {@link Report}. A part that was not given is the empty
 * string.
 *
 * @param of what the report is to be about, for a report that takes a subject
 * @param search the text to search for
 * @param after the {@link Folio#next} of the page before
 */
@PluginApi
public record Query(String of, String search, String after) {
  private static final int LONGEST = 300;

  /** Reads a JSON object, or refuses it. */
  public static Query parse(String json) {
    JsonNode tree = object(json);
    return new Query(part(tree, "of"), part(tree, "search"), part(tree, "after"));
  }

  public static JsonNode object(String json) {
    Refusal refusal = new Refusal("That is not a JSON object.");
    try {
      return Optional.of(Json.tree(json)).filter(JsonNode::isObject).orElseThrow(() -> refusal);
    } catch (IllegalArgumentException e) {
      throw refusal;
    }
  }

  private static String part(JsonNode tree, String key) {
    return Literals.crop(tree.path(key).asText(""), LONGEST);
  }
}
