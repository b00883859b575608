package io.wispmud.game.quests;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Choices;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Gives up a quest. */
final class AbandonQuest implements Command {
  private static final Arg<String> NAME = Arg.text("quest");

  @Override
  public Spec spec() {
    return Spec.named("quest abandon")
        .also("quest/abandon")
        .forCharacters()
        .form(NAME)
        .help("Give up a quest. You can take it on again, from its start.")
        .example("quest abandon apples");
  }

  @Override
  public void run(Turn turn, Args args) {
    QuestLifecycle questLifecycle = new QuestLifecycle(turn, turn.actor().id());
    Quest quest =
        Choices.one(
            questLifecycle.journal().running().stream()
                .flatMap(task -> task.find(turn).stream())
                .toList(),
            Quest::name,
            args.get(NAME),
            "You are on no quest %s. Type quests to see yours.");
    if (Tutorial.of(turn).filter(tutorial -> tutorial.id().equals(quest.id())).isPresent()) {
      Tutorial.skip(questLifecycle, quest);
    } else {
      questLifecycle.end(
          questLifecycle.journal().find(quest.id()).orElseThrow(),
          QuestHistory.Status.UNASSIGNED,
          0);
      turn.reply("You give up " + quest.name() + ".");
    }
  }
}
