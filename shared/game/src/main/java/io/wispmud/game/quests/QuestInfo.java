package io.wispmud.game.quests;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Choices;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Describes one quest. */
final class QuestInfo implements Command {
  private static final Arg<String> NAME = Arg.text("quest");

  @Override
  public Spec spec() {
    return Spec.named("quest info")
        .also("quest/info")
        .forCharacters()
        .form()
        .form(NAME)
        .help("Read of a quest that you are on, have ended, or are offered here.")
        .example("quest info apples");
  }

  @Override
  public void run(Turn turn, Args args) {
    Player actor = turn.actor();
    QuestJournal journal = QuestJournal.of(turn.rows(), actor.id());
    QuestHistory questHistory = QuestHistory.of(turn.rows(), actor.id());
    Map<String, QuestGivers.Offer> known = new LinkedHashMap<>();
    journal
        .tasks()
        .forEach(
            task ->
                task.find(turn)
                    .ifPresent(
                        quest ->
                            known.put(quest.id(), new QuestGivers.Offer(quest, task.drawn()))));
    List<QuestGivers.Offer> offered = AcceptQuest.here(turn);
    offered.forEach(offer -> known.putIfAbsent(offer.quest().id(), offer));
    if (args.find(NAME).isPresent()) {
      questHistory
          .endings()
          .keySet()
          .forEach(
              id ->
                  turn.definitions()
                      .find(Quest.TYPE, id)
                      .filter(quest -> !quest.stages().isEmpty())
                      .ifPresent(
                          quest -> known.putIfAbsent(id, new QuestGivers.Offer(quest, null))));
    }
    QuestGivers.Offer found =
        Choices.one(
            List.copyOf(known.values()),
            each -> each.quest().name(),
            args.find(NAME).orElse(""),
            "You know of no quest %s. Type quests to see yours.");
    Quest quest = found.quest();
    Optional<ActiveQuest> task = journal.find(quest.id());
    turn.reply(
        offered.contains(found)
            ? QuestFormatter.offer(turn, actor, found)
            : QuestFormatter.about(turn, actor, quest, found.times()));
    turn.reply(
        "Status: "
            + Formats.word(
                task.isPresent()
                    ? QuestHistory.Status.ASSIGNED
                    : questHistory.ending(quest.id()).status())
            + quest
                .traits()
                .find(Quest.GIVER)
                .map(npc -> ". From " + turn.world().prototypes().definite(npc))
                .orElse("")
            + ".");
    task.ifPresent(own -> turn.reply(QuestFormatter.stage(turn, actor, quest, own)));
  }
}
