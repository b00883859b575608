package io.wispmud.engine.turn;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import io.wispmud.engine.text.Refusal;
import java.util.stream.Stream;

/**
 * Reads a record from JSON, allowing no missing component, no extra key and no conversion of types.
 */
final class StrictRecordReader {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .withCoercionConfigDefaults(
              rules ->
                  Stream.of(
                          CoercionInputShape.String,
                          CoercionInputShape.EmptyString,
                          CoercionInputShape.Boolean)
                      .forEach(shape -> rules.setCoercion(shape, CoercionAction.Fail)))
          .withCoercionConfig(
              LogicalType.Textual,
              rules ->
                  Stream.of(CoercionInputShape.Integer, CoercionInputShape.Float)
                      .forEach(shape -> rules.setCoercion(shape, CoercionAction.Fail)))
          .build();

  private StrictRecordReader() {}

  /**
   * Reads the record, or refuses with a message that names {@code taker} and lists the components
   * that it takes.
   */
  static <A extends Record> A read(JsonNode given, Class<A> type, String taker) {
    try {
      if (given.isObject()) {
        return MAPPER.convertValue(given, type);
      }
    } catch (IllegalArgumentException misfit) {
      if (misfit.getCause() != null && misfit.getCause().getCause() instanceof Refusal own) {
        throw own;
      }
    }
    throw new Refusal(
        taker
            + " takes {"
            + Stream.of(type.getRecordComponents())
                .map(part -> part.getName() + ": " + part.getType().getSimpleName())
                .collect(joining(", "))
            + "}.");
  }
}
