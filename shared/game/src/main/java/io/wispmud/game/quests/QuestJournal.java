package io.wispmud.game.quests;

import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A character's active quests. This row is read for every line that the character types, so ended
 * quests are kept separately, in the {@link QuestHistory}.
 */
record QuestJournal(List<ActiveQuest> tasks) {
  static final RowType<QuestJournal> ROW = RowType.of("journal", QuestJournal.class);
  static final int MOST = 10;

  /**
   * Reads the journal without making it a condition of the commit. Any change that follows from the
   * read writes the row, which does make it a condition.
   */
  static QuestJournal of(Rows rows, String character) {
    return rows.peek(ROW.at(character)).orElse(new QuestJournal(List.of()));
  }

  Optional<ActiveQuest> find(String quest) {
    return tasks.stream().filter(task -> task.quest().equals(quest)).findFirst();
  }

  List<ActiveQuest> running() {
    return tasks.stream().filter(task -> !task.paused()).toList();
  }

  QuestJournal with(ActiveQuest task) {
    return new QuestJournal(
        find(task.quest()).isPresent()
            ? tasks.stream().map(old -> old.quest().equals(task.quest()) ? task : old).toList()
            : Stream.concat(tasks.stream(), Stream.of(task)).toList());
  }

  QuestJournal without(String quest) {
    return new QuestJournal(tasks.stream().filter(task -> !task.quest().equals(quest)).toList());
  }
}
