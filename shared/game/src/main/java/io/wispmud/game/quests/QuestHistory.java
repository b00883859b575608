package io.wispmud.game.quests;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;

/** How a character's quests have ended, and their quest points. */
record QuestHistory(Map<String, Ending> endings, int points) {
  static final RowType<QuestHistory> ROW = RowType.of("chronicle", QuestHistory.class);

  /** A quest's status for one character. */
  enum Status {
    UNASSIGNED,
    ASSIGNED,
    COMPLETED,
    FAILED
  }

  /**
   * A quest's latest outcome, how many times it has been completed, and when it was last completed.
   */
  record Ending(Status status, int times, Instant completed) {}

  static QuestHistory of(Rows rows, String character) {
    return rows.peek(ROW.at(character)).orElse(new QuestHistory(Map.of(), 0));
  }

  static void note(Turn turn, String character, String quest, Status status, int points) {
    QuestHistory before = of(turn.rows(), character);
    Ending last = before.ending(quest);
    Ending now =
        status == Status.COMPLETED
            ? new Ending(status, last.times + 1, turn.now())
            : new Ending(status, last.times, last.completed);
    turn.rows()
        .put(
            ROW.at(character),
            new QuestHistory(
                Field.entry(quest, now).apply(new TreeMap<>(before.endings)),
                before.points + points));
  }

  Ending ending(String quest) {
    return endings.getOrDefault(quest, new Ending(Status.UNASSIGNED, 0, Instant.EPOCH));
  }

  int times(String quest) {
    return ending(quest).times;
  }
}
