package io.wispmud.engine.worldfile;

import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turns;
import java.util.List;
import java.util.Set;

/**
 * The definitions that have been read from a world's files and have passed validation.
 *
 * @param builtIn the keys of the common definitions that this world does not override
 * @param overridden the keys of the common definitions that it does
 */
public record WorldContent(
    List<Blueprint<?>> definitions,
    Set<String> builtIn,
    Set<String> overridden,
    List<WorldProblem> warnings) {
  /** The last line of {@code world check}. Its wording never changes, since scripts parse it. */
  public String summary() {
    return summary(count("area"), count("room"), count("npc"), count("item"), count("quest"));
  }

  public static String summary(long areas, long rooms, long npcs, long items, long quests) {
    return "%d areas, %d rooms, %d NPCs, %d items, %d quests"
        .formatted(areas, rooms, npcs, items, quests);
  }

  /** Its definitions of one type. */
  public <T> List<T> all(Class<T> type) {
    return definitions.stream()
        .map(Blueprint::value)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** Loads it into a game that has no world yet, or finishes an interrupted first load. */
  public void load(Turns turns) {
    new WorldLoader(turns, LoadPlan.of(WorldSnapshot.of(turns), this, "", false), done -> {}).run();
  }

  /** Definitions of the common area are not counted. */
  private long count(String noun) {
    return definitions.stream()
        .filter(each -> each.section().noun().equals(noun) && !each.area().equals(Ids.COMMON))
        .count();
  }
}
