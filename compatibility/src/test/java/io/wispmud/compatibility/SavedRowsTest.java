package io.wispmud.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.type.TypeFactory;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.timers.TimerType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Reads every value of every saved row with today's types, and checks that the saved games have
 * each kind.
 */
class SavedRowsTest {
  /** Rows of the kinds that no release has, as the lines of a backup. */
  private static final Path SAMPLES = SavedGame.FORMATS.resolve("unreleased.jsonl");

  private static final String PLUGINS_ROW = "example-wishes";
  private static final List<Row> ROWS = new ArrayList<>();

  @BeforeAll
  static void read() throws IOException {
    SavedGame.ALL.forEach(saved -> saved.asSaved().scan(ROWS::add));
    for (String line : Files.readAllLines(SAMPLES)) {
      JsonNode row = Json.tree(line);
      ROWS.add(
          new Row(
              new Key(row.path("partition").asText(), row.path("sort").asText()),
              1,
              row.path("format").asInt(),
              row.path("body").asText(),
              null));
    }
    ROWS.removeIf(row -> RowType.nameOf(row.key()).equals(PLUGINS_ROW));
  }

  @Test
  void everyKindOfRowAndTimerIsInASavedGame() {
    String advice =
        "Add a row of each new kind to " + SAMPLES + ", from a backup of a game that has one";
    assertThat(ROWS.stream().map(row -> RowType.nameOf(row.key())).distinct())
        .as(advice)
        .containsAll(StoredTypes.rows().stream().map(RowType::name).toList());
    assertThat(saved(Timer.class).map(Timer::type).distinct())
        .as(advice)
        .containsAll(
            StoredTypes.REGISTRY.scheduledHandlers().types().stream()
                .map(TimerType::name)
                .toList());
  }

  @Test
  void everyRowIsReadWithAllItsValues() {
    assertThat(ROWS)
        .hasSizeGreaterThan(2000)
        .allSatisfy(
            row ->
                assertThat(typesOf(row))
                    .as("a type that reads all of %s", row)
                    .anyMatch(
                        type ->
                            keepsAll(
                                type.migrations()
                                    .upgrade(Json.tree(row.body()), row.format(), type.name()),
                                type.shape())));
  }

  @Test
  void everyFieldIsReadWithAllItsValues() {
    Map<String, List<Field<?>>> byKey =
        StoredTypes.fields().stream().collect(Collectors.groupingBy(Field::key));
    Deque<Traits> waiting = new ArrayDeque<>(saved(Traits.class).distinct().toList());
    assertThat(waiting).hasSizeGreaterThan(300);
    while (!waiting.isEmpty()) {
      Traits traits = waiting.remove();
      Json.treeOf(traits)
          .forEachEntry(
              (key, stored) -> {
                List<Field<?>> readers =
                    byKey.getOrDefault(key, List.of()).stream()
                        .filter(
                            field ->
                                field.migrations().canUnwrap(stored)
                                    && keepsAll(
                                        field.migrations().unwrap(stored, key),
                                        field.format().type()))
                        .toList();
                assertThat(readers)
                    .as("a field that reads all of %s: %s", key, stored)
                    .isNotEmpty();
                if (readers.size() == 1) {
                  within(traits.get(readers.get(0)), Traits.class).forEach(waiting::add);
                }
              });
    }
  }

  @Test
  void everyTimersPayloadIsReadWithAllItsValues() {
    assertThat(saved(Timer.class))
        .hasSizeGreaterThan(27)
        .allSatisfy(
            timer ->
                assertThat(StoredTypes.all(TimerType.class))
                    .as("a type that reads all of %s", timer)
                    .anyMatch(
                        type ->
                            type.name().equals(timer.type())
                                && keepsAll(
                                    type.migrations().unwrap(timer.payload(), timer.id()),
                                    type.payload())));
  }

  @Test
  void aValueThatATypeWouldDropIsNoticed() {
    assertThat(keepsAll(Json.tree("{\"partition\":\"p\",\"sort\":\"s\"}"), Key.class)).isTrue();
    assertThat(keepsAll(Json.tree("{\"partition\":\"p\",\"sort\":\"s\",\"extra\":1}"), Key.class))
        .isFalse();
  }

  private static List<RowType<?>> typesOf(Row row) {
    return StoredTypes.rows().stream().filter(type -> type.owns(row.key())).toList();
  }

  /** Whether some JSON comes back whole from being read as a type and written again. */
  private static boolean keepsAll(JsonNode stored, java.lang.reflect.Type type) {
    try {
      return has(
          Json.tree(
              Json.write(Json.fromTree(stored, TypeFactory.defaultInstance().constructType(type)))),
          Json.tree(Json.write(stored)));
    } catch (IllegalArgumentException notThatType) {
      return false;
    }
  }

  /** A migration may spell out a default that the type leaves unwritten. */
  private static boolean has(JsonNode written, JsonNode stored) {
    if (stored.isObject() && written.isObject()) {
      return stored
          .propertyStream()
          .allMatch(field -> has(written.path(field.getKey()), field.getValue()));
    }
    if (stored.isArray() && written.isArray()) {
      return stored.size() == written.size()
          && stored
              .valueStream()
              .allMatch(item -> written.valueStream().anyMatch(other -> has(other, item)));
    }
    return stored.equals(written)
        || (written.isMissingNode()
            && Set.of("false", "0", "\"\"", "[]", "null").contains(stored.toString()));
  }

  /** Every value of a class in the saved rows, however deep. */
  private static <T> Stream<T> saved(Class<T> type) {
    return ROWS.stream()
        .filter(row -> typesOf(row).size() == 1)
        .flatMap(row -> within(typesOf(row).get(0).decode(row), type));
  }

  private static <T> Stream<T> within(Object value, Class<T> type) {
    if (type.isInstance(value)) {
      return Stream.of(type.cast(value));
    }
    Stream<?> parts =
        value instanceof Collection<?> items
            ? items.stream()
            : value instanceof Map<?, ?> map
                ? map.values().stream()
                : value instanceof Record
                    ? Stream.of(value.getClass().getRecordComponents())
                        .map(part -> Reflect.field(value, part.getName()))
                    : Stream.empty();
    return parts.flatMap(part -> within(part, type));
  }
}
