package io.wispmud.game.quests;

import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Turn;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks the quest parts that are completed or lost by the current state of the world, not by an
 * event.
 */
record QuestStateChecks(QuestLifecycle questing) {
  private static final Pattern BARE =
      Pattern.compile("\\b((?:done|doing|knows)\\()([a-z0-9_-]+)(?=[,)])");

  void check(Quest quest, ActiveQuest task, QuestObjective part) {
    Turn turn = questing.turn();
    Player player = questing.player();
    if (isRemoved(turn, part)) {
      questing.lose(task, part, "Something that you were sent for is no longer in the world.");
    } else if (part.aim().isWatch()) {
      GuardObjectives.check(questing, quest, task, part);
    } else if (part.aim() == ObjectiveKind.ESCORT) {
      escort(quest, task, part);
    } else if (turn.rows().glancing(() -> holds(turn, player, quest, part))) {
      questing.credit(quest, task, part, part.needed());
    } else if (part.aim() == ObjectiveKind.COLLECT || part.aim() == ObjectiveKind.DELIVER) {
      QuestFormatter.showPanel(turn, player);
    }
  }

  static boolean isIn(Turn turn, Player player, String room) {
    return turn.world().place(room).whole().isLike(player.place());
  }

  private static boolean holds(Turn turn, Player player, Quest quest, QuestObjective part) {
    return switch (part.aim()) {
      case EXPLORE -> isIn(turn, player, part.target());
      case COLLECT ->
          part.get(QuestObjective.TO).isEmpty()
              && QuestSupplies.held(player, part.target()) >= part.needed();
      case LEARN -> passes(turn, player, quest, "knows(" + part.target() + ")");
      case BEFRIEND -> passes(turn, player, quest, "friend(" + part.target() + ")");
      case CONDITION -> passes(turn, player, quest, part.target());
      default -> false;
    };
  }

  /**
   * Tests a condition on the player. Quests and topics that it names without an area are looked up
   * in the quest's own area, wherever the player is.
   */
  static boolean passes(Turn turn, Player player, Quest quest, String condition) {
    String full = BARE.matcher(condition).replaceAll("$1" + Ids.area(quest.id()) + ":$2");
    return turn.access()
        .holds(turn.access().situation(player, player.place(), null), Condition.parse(full));
  }

  private void escort(Quest quest, ActiveQuest task, QuestObjective part) {
    Turn turn = questing.turn();
    Player player = questing.player();
    if (QuestSupplies.escorted(player, player.place().floor(), part).isPresent()) {
      if (isIn(turn, player, part.get(QuestObjective.ROOM))) {
        questing.credit(quest, task, part, 1);
      }
    } else if (QuestSupplies.escorted(player, turn.world().wings(player.id()), part).isEmpty()) {
      questing.lose(
          task, part, "You have lost " + turn.world().prototypes().definite(part.target()) + ".");
    }
  }

  private static boolean isRemoved(Turn turn, QuestObjective part) {
    return Stream.concat(part.cast(), Stream.of(part.target()).filter(any -> part.aim().isOfItem()))
            .anyMatch(id -> turn.definitions().find(Prototype.TYPE, id).isEmpty())
        || Stream.concat(
                part.traits().find(QuestObjective.ROOM).stream(),
                Stream.of(part.target()).filter(any -> part.aim() == ObjectiveKind.EXPLORE))
            .anyMatch(room -> turn.world().findPlace(room).isEmpty());
  }
}
