package io.wispmud.game.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.store.WholeStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads all stored rows, and checks the invariants that must hold whatever has happened. */
final class InvariantCheck {
  private final Map<String, Map<String, JsonNode>> byType = new HashMap<>();
  private final List<JsonNode> things = new ArrayList<>();
  private final Map<String, String> places = new HashMap<>();

  InvariantCheck(WholeStore store) {
    store.scan(
        row ->
            byType
                .computeIfAbsent(row.key().sort().split("#", 2)[0], type -> new TreeMap<>())
                .put(row.key().toString(), Json.tree(row.body())));
    rows("thing").forEach((key, thing) -> note(thing, key.split("/", 2)[0]));
    rows("inventory")
        .forEach((key, pack) -> pack.path("things").forEach(thing -> note(thing, key)));
  }

  /** Counts the copies of a prototype, wherever they are. */
  int count(String prototype) {
    return things.stream()
        .map(thing -> thing.path("design"))
        .filter(design -> design.path("prototype").asText().equals(prototype))
        .mapToInt(design -> design.path("traits").path("count").asInt(1))
        .sum();
  }

  int questPoints() {
    return rows("chronicle").values().stream()
        .mapToInt(chronicle -> chronicle.path("points").asInt())
        .sum();
  }

  void checkIndexes() {
    assertThat(rows("occupant"))
        .as("occupants")
        .isEqualTo(
            rows("body").values().stream()
                .filter(body -> !body.path("outlets").isEmpty())
                .collect(
                    Collectors.toMap(
                        body ->
                            "room#"
                                + body.path("room").asText()
                                + "/occupant#"
                                + body.path("id").asText(),
                        body -> body)));
    List<String> sessions =
        rows("session").values().stream()
            .filter(session -> session.has("login"))
            .map(session -> session.path("id") + " " + session.path("connection"))
            .toList();
    assertThat(rows("online").values())
        .as("the online index")
        .map(seat -> seat.path("session") + " " + seat.path("connection"))
        .containsExactlyInAnyOrderElementsOf(sessions);
    assertThat(
            rows("attendance").values().stream()
                .mapToInt(each -> each.path("sessions").size())
                .sum())
        .as("attendance")
        .isEqualTo(sessions.size());
    assertThat(rows("roamer").values())
        .as("the roster")
        .allSatisfy(
            entry ->
                assertThat(places)
                    .containsEntry(
                        entry.path("id").asText(), "room#" + entry.path("room").asText()));
    assertThat(
            rows("role").values().stream()
                .map(role -> "journal#" + role.path("character").asText() + "/journal")
                .distinct())
        .as("roles")
        .containsExactlyInAnyOrderElementsOf(
            rows("journal").entrySet().stream()
                .filter(journal -> !journal.getValue().path("tasks").isEmpty())
                .map(Map.Entry::getKey)
                .toList());
  }

  private Map<String, JsonNode> rows(String type) {
    return byType.getOrDefault(type, Map.of());
  }

  private void note(JsonNode thing, String place) {
    assertThat(places.put(thing.path("id").asText(), place))
        .as("the other place of %s, which is in %s", thing, place)
        .isNull();
    things.add(thing);
    thing.path("contents").forEach(inner -> note(inner, place));
  }
}
