package io.wispmud.game.quests;

import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A character's active quests. This row is read for every line that the character types, so ended
 * quests are kept separately, in the {@link Chronicle}.
 */
record Journal(List<Task> tasks) {
  static final RowType<Journal> ROW = RowType.of("journal", Journal.class);
  static final int MOST = 10;

  /**
   * Reads the journal without making it a condition of the commit. Any change that follows from the
   * read writes the row, which does make it a condition.
   */
  static Journal of(Rows rows, String character) {
    return rows.peek(ROW.at(character)).orElse(new Journal(List.of()));
  }

  static void erase(Turn turn, String character) {
    of(turn.rows(), character).tasks.forEach(task -> Roles.strike(turn, character, task));
    turn.rows().delete(ROW.at(character));
    turn.rows().delete(Chronicle.ROW.at(character));
  }

  Optional<Task> find(String quest) {
    return tasks.stream().filter(task -> task.quest().equals(quest)).findFirst();
  }

  List<Task> running() {
    return tasks.stream().filter(task -> !task.paused()).toList();
  }

  Journal with(Task task) {
    return new Journal(
        find(task.quest()).isPresent()
            ? tasks.stream().map(old -> old.quest().equals(task.quest()) ? task : old).toList()
            : Stream.concat(tasks.stream(), Stream.of(task)).toList());
  }

  Journal without(String quest) {
    return new Journal(tasks.stream().filter(task -> !task.quest().equals(quest)).toList());
  }
}
