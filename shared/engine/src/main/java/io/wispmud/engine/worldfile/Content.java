package io.wispmud.engine.worldfile;

import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turns;
import java.util.List;
import java.util.Set;

/**
 * A world that has been read and found sound.
 *
 * @param builtIn the keys of the definitions that every world gets, and that this one leaves as
 *     they are
 */
public record Content(List<Blueprint<?>> definitions, Set<String> builtIn, List<Problem> warnings) {
  /** The line that ends {@code world check}. Its words never change, for the sake of scripts. */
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

  /** Fills a game that has no world yet, or finishes doing so. */
  public void load(Turns turns) {
    new Loader(turns, Plan.of(Snapshot.of(turns), this, "", false), done -> {}).run();
  }

  /** What every world shares is not counted. */
  private long count(String noun) {
    return definitions.stream()
        .filter(each -> each.section().noun().equals(noun) && !each.area().equals(Ids.COMMON))
        .count();
  }
}
