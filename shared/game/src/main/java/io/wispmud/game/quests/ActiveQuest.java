package io.wispmud.game.quests;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One character's progress in a quest that they have taken on.
 *
 * @param stage the current stage's name; empty once only the reward is left to fetch
 * @param step the current stage's index, from 0
 * @param tallies the steps that are done, by each part's key; {@link #LOST} for a part that can no
 *     longer be done
 * @param watches the start time of each watch in progress, by its part's path
 * @param drawn the target and count that a template picked; null for other quests
 * @param cast the NPC prototypes under which {@link QuestRoleIndex} has indexed it
 */
record ActiveQuest(
    String quest,
    String stage,
    int step,
    Map<String, Integer> tallies,
    Map<String, Instant> watches,
    @Nullable Instant deadline,
    @Nullable Stock drawn,
    List<String> cast,
    boolean paused) {
  static final int LOST = -1;

  /**
   * The quest's current definition, filled in if it is a template. Empty if it has been deleted.
   */
  Optional<Quest> find(Turn turn) {
    return turn.definitions()
        .find(Quest.TYPE, quest)
        .map(found -> drawn == null ? found : QuestTemplates.fill(turn, found, drawn));
  }

  int times() {
    return drawn == null ? 1 : drawn.count();
  }

  int tally(QuestObjective part) {
    return tallies.getOrDefault(part.key(), 0);
  }

  boolean isDone(QuestObjective part) {
    return part.holds(leaf -> tally(leaf) >= leaf.needed());
  }

  /**
   * The objectives within a part that are neither done nor lost, leaving out those whose group is
   * already complete.
   */
  List<QuestObjective> open(QuestObjective within) {
    return isDone(within) || (!within.isGroup() && tally(within) == LOST)
        ? List.of()
        : within.isGroup()
            ? within.parts().stream().flatMap(part -> open(part).stream()).toList()
            : List.of(within);
  }

  ActiveQuest at(String other, int place) {
    return new ActiveQuest(quest, other, place, Map.of(), Map.of(), deadline, drawn, cast, paused);
  }

  ActiveQuest tallying(String key, int steps) {
    return new ActiveQuest(
        quest,
        stage,
        step,
        Field.entry(key, steps).apply(new TreeMap<>(tallies)),
        watches,
        deadline,
        drawn,
        cast,
        paused);
  }

  ActiveQuest watching(QuestObjective part, @Nullable Instant since) {
    return new ActiveQuest(
        quest,
        stage,
        step,
        tallies,
        Field.entry(part.path(), since).apply(new TreeMap<>(watches)),
        deadline,
        drawn,
        cast,
        paused);
  }

  ActiveQuest unwatched() {
    return new ActiveQuest(quest, stage, step, tallies, Map.of(), deadline, drawn, cast, paused);
  }

  ActiveQuest pausing(boolean silent) {
    return new ActiveQuest(quest, stage, step, tallies, watches, deadline, drawn, cast, silent);
  }
}
