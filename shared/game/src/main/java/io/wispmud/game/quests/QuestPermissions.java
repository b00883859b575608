package io.wispmud.game.quests;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.turn.Turn;
import java.util.stream.Stream;

/**
 * Refuses a quest whose giver, receiver or escorts its builder may not edit, or that sends foes
 * into a room that they may not edit.
 */
final class QuestPermissions {
  private QuestPermissions() {}

  static void guard(Turn turn, Redefined event) {
    if (turn.author().isEmpty()) {
      return;
    }
    event
        .after(Quest.class)
        .ifPresent(
            quest -> {
              Stream.concat(
                      Stream.of(Quest.GIVER, Quest.RECEIVER)
                          .flatMap(role -> quest.traits().find(role).stream()),
                      parts(quest)
                          .filter(part -> part.aim() == ObjectiveKind.ESCORT)
                          .map(QuestObjective::target))
                  .forEach(
                      npc ->
                          turn.require(
                              turn.caller()
                                  .rights()
                                  .may(
                                      Rights.EDIT,
                                      Ids.area(npc),
                                      turn.world().prototypes().traits(npc)),
                              "A quest's giver, receiver and escorts must be NPCs that you may"
                                  + " edit, and "
                                  + npc
                                  + " is not."));
              parts(quest)
                  .filter(part -> !part.get(QuestObjective.FOES).isEmpty())
                  .forEach(
                      part ->
                          turn.caller()
                              .mustBeAbleToEdit(turn.world().place(part.get(QuestObjective.ROOM))));
            });
  }

  private static Stream<QuestObjective> parts(Quest quest) {
    return quest.stages().stream().flatMap(QuestObjective::leaves);
  }
}
