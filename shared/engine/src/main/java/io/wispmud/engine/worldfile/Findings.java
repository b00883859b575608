package io.wispmud.engine.worldfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What reading a world has turned up so far: definitions, problems, and checks for the end. */
final class Findings {
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final List<Runnable> checks = new ArrayList<>();
  private final List<Content.Definition<?>> definitions = new ArrayList<>();
  private final Map<DefinitionType<?>, Map<String, String>> positions = new HashMap<>();
  private boolean incomplete;

  void add(Problem problem) {
    problems.add(problem);
  }

  /** A file could not be read at all, so ids that seem to be missing may well be in it. */
  void addUnreadable(Problem problem) {
    add(problem);
    incomplete = true;
  }

  /** Adds a problem unless its file has one already. */
  void addUnlessKnown(Problem problem) {
    if (problems.stream().noneMatch(known -> known.file().equals(problem.file()))) {
      add(problem);
    }
  }

  void later(Runnable check) {
    checks.add(check);
  }

  <T> void define(DefinitionType<T> type, String id, T value, Yaml source) {
    String earlier = ids(type).putIfAbsent(id, source.position());
    if (earlier != null) {
      source.problem(
          "The " + type.name() + " " + id + " is defined already, at " + earlier + ".",
          "Give one of them another id.");
    } else if (Json.write(value).getBytes(UTF_8).length > Row.MAX_BYTES) {
      source.problem(
          "The " + type.name() + " " + id + " is too large.",
          "Keep it under " + Row.MAX_BYTES / 1000 + " KB.");
    }
    definitions.add(new Content.Definition<>(type, id, value));
  }

  boolean has(DefinitionType<?> type, String id) {
    return ids(type).containsKey(id);
  }

  void expect(DefinitionType<?> type, String id, Yaml source) {
    later(
        () -> {
          if (!incomplete && !has(type, id)) {
            String remedy =
                Spelling.suggest(
                    id, ids(type).keySet(), "Define it, or write area:id for one in another area.");
            source.problem("There is no " + type.name() + " " + Literals.quote(id) + ".", remedy);
          }
        });
  }

  Content finish() {
    checks.forEach(Runnable::run);
    if (!problems.isEmpty()) {
      throw new BrokenWorld(List.copyOf(problems));
    }
    return new Content(List.copyOf(definitions));
  }

  private Map<String, String> ids(DefinitionType<?> type) {
    return positions.computeIfAbsent(type, first -> new LinkedHashMap<>());
  }
}
