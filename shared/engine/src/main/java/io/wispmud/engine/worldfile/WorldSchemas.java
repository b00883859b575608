package io.wispmud.engine.worldfile;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.turn.Lexicon;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The JSON Schemas of world files, from which editors offer completion. */
public final class WorldSchemas {
  private static final ObjectMapper TIDY =
      JsonMapper.builder()
          .enable(
              SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS, SerializationFeature.INDENT_OUTPUT)
          .build();

  private WorldSchemas() {}

  /** The schema of {@code world.yaml}. */
  public static String world(Lexicon lexicon) {
    return text("A WispMUD world", Mapping.schema(lexicon.fields(Sort.WORLD), lexicon));
  }

  /** The schema of an area file. */
  public static String area(Lexicon lexicon) {
    Map<String, Object> schema = new TreeMap<>(Mapping.schema(lexicon.fields(Sort.AREA), lexicon));
    Map<Object, Object> properties =
        new TreeMap<>((Map<?, ?>) requireNonNull(schema.get("properties")));
    properties.put("area", Map.of("type", "string", "description", "The area's id. " + Ids.RULE));
    for (Section<?> section : WorldReader.keyed(lexicon)) {
      properties.put(
          section.key(),
          Map.of(
              "type",
              "object",
              "description",
              "Each " + section.noun() + ", by its id.",
              "additionalProperties",
              section.format().schema().apply(lexicon)));
    }
    schema.put("properties", properties);
    schema.put("required", List.of("area"));
    return text("A WispMUD area", schema);
  }

  private static String text(String title, Map<String, Object> body) {
    Map<String, Object> schema = new TreeMap<>(body);
    schema.put("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", title);
    try {
      return TIDY.writeValueAsString(schema).replace("\r", "") + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("a format has a schema that is not JSON", e);
    }
  }
}
