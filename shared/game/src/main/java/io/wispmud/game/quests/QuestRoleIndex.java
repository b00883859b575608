package io.wispmud.game.quests;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;

/** The index from an NPC's prototype to the assigned quests in which it has a role. */
final class QuestRoleIndex {
  static final int MOST = 12;
  private static final RowType<Role> ROW = RowType.of("role", Role.class);

  record Role(String character, String quest, String role) {}

  private QuestRoleIndex() {}

  /**
   * Indexes a quest under each of its NPCs. These rows are written without being read, since
   * concurrent writers already conflict on the journal's row.
   */
  static void file(Turn turn, String character, ActiveQuest task, Quest quest) {
    task.cast()
        .forEach(
            npc ->
                turn.rows()
                    .overwrite(
                        ref(npc, character, task),
                        new Role(character, task.quest(), quest.roles().getOrDefault(npc, ""))));
  }

  static void strike(Turn turn, String character, ActiveQuest task) {
    task.cast().forEach(npc -> turn.rows().overwrite(ref(npc, character, task), null));
  }

  /** The entries for all of a character's active quests. */
  static Stream<Ref<Role>> entriesOf(Turn turn, String character) {
    return QuestJournal.of(turn.rows(), character).tasks().stream()
        .flatMap(task -> task.cast().stream().map(npc -> ref(npc, character, task)));
  }

  static List<Role> of(Turn turn, String npc, int most) {
    return turn.rows().listAfter(ROW, partition(npc), "", most);
  }

  private static Ref<Role> ref(String npc, String character, ActiveQuest task) {
    return ROW.in(partition(npc), character + "/" + task.quest());
  }

  private static String partition(String npc) {
    return "roles#" + npc;
  }
}
