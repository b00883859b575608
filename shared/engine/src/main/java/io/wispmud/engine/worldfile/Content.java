package io.wispmud.engine.worldfile;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Nature;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A world that has been read and found sound. */
public record Content(List<Definition<?>> definitions) {
  /** Few enough for one commit, however long their descriptions are. */
  private static final int BATCH_ROWS = 90;

  private static final int BATCH_CHARS = 600_000;

  /** One definition and its id. */
  public record Definition<T>(DefinitionType<T> type, String id, T value) {
    void write(Turn turn) {
      turn.definitions().put(type, id, value);
    }
  }

  /** The line that ends {@code world check}. Its words never change, for the sake of scripts. */
  public String summary() {
    return "%d areas, %d rooms, %d NPCs, %d items, %d quests"
        .formatted(
            count(entry -> entry.value() instanceof Area),
            count(entry -> entry.value() instanceof Room),
            count(
                entry -> entry.value() instanceof Prototype thing && thing.nature() == Nature.NPC),
            count(
                entry -> entry.value() instanceof Prototype thing && thing.nature() != Nature.NPC),
            count(entry -> entry.type().name().equals("quest")));
  }

  /** Writes it in a series of turns. {@link Setup} is last, so a load cut short is done again. */
  public void load(Turns turns) {
    List<Definition<?>> batch = new ArrayList<>();
    int size = 0;
    for (Definition<?> entry :
        definitions.stream()
            .sorted(Comparator.comparing(each -> each.value() instanceof Setup))
            .toList()) {
      batch.add(entry);
      size += Json.write(entry.value()).length();
      if (batch.size() == BATCH_ROWS || size > BATCH_CHARS) {
        write(turns, batch);
        batch.clear();
        size = 0;
      }
    }
    write(turns, batch);
  }

  private static void write(Turns turns, List<Definition<?>> batch) {
    Map<DefinitionType<?>, List<String>> ids = new HashMap<>();
    batch.forEach(
        entry -> ids.computeIfAbsent(entry.type(), first -> new ArrayList<>()).add(entry.id()));
    turns.run(
        turn -> {
          ids.forEach(turn.definitions()::fetch);
          batch.forEach(entry -> entry.write(turn));
        });
  }

  /** What every world shares is not counted. */
  private long count(Predicate<Definition<?>> counted) {
    return definitions.stream()
        .filter(entry -> !(entry.id() + ":").startsWith(Ids.COMMON + ":"))
        .filter(counted)
        .count();
  }
}
