package io.wispmud.game.quests;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** Shows, skips or resumes the quest with which every character starts. */
final class Tutorial implements Command {
  static final Field<String> QUEST =
      Field.of(
          "tutorial",
          Format.reference(Quest.TYPE),
          "",
          "The quest that each character begins on first coming into the world.");

  @Override
  public Spec spec() {
    return Spec.named("tutorial")
        .forCharacters()
        .form()
        .form("skip")
        .form("resume")
        .help(
            "See the tutorial's present step. With skip it falls silent, until you ask for it"
                + " again.")
        .example("tutorial")
        .example("tutorial skip");
  }

  @Override
  public void run(Turn turn, Args args) {
    QuestLifecycle questLifecycle = new QuestLifecycle(turn, turn.actor().id());
    Quest quest =
        of(turn).orElseThrow(() -> new Refusal("This game has no tutorial. Try help basics."));
    Optional<ActiveQuest> task = questLifecycle.journal().find(quest.id());
    if (task.isEmpty()) {
      turn.require(
          !isFinished(turn, questLifecycle, quest),
          "You have finished the tutorial. Type quests to hear who has work.");
      questLifecycle.begin(quest, null);
    }
    if (args.says("skip")) {
      skip(questLifecycle, quest);
    } else {
      task.ifPresent(found -> resume(questLifecycle, quest, found));
    }
  }

  static Optional<Quest> of(Turn turn) {
    return turn.world()
        .setup()
        .traits()
        .find(QUEST)
        .flatMap(id -> turn.definitions().find(Quest.TYPE, id))
        .filter(quest -> !quest.stages().isEmpty());
  }

  static void greet(Turn turn, QuestLifecycle questLifecycle) {
    of(turn)
        .ifPresent(
            quest ->
                questLifecycle
                    .journal()
                    .find(quest.id())
                    .ifPresentOrElse(
                        task -> {
                          if (!task.paused()) {
                            questLifecycle.tell(
                                QuestFormatter.stage(turn, questLifecycle.player(), quest, task));
                          }
                        },
                        () -> {
                          if (!isFinished(turn, questLifecycle, quest)) {
                            questLifecycle.begin(quest, null);
                          }
                        }));
  }

  static void skip(QuestLifecycle questLifecycle, Quest quest) {
    questLifecycle
        .journal()
        .find(quest.id())
        .ifPresent(task -> questLifecycle.save(task.pausing(true)));
    questLifecycle.tell(
        Text.of("The tutorial is put away. To take it up where you left it, type ")
            .and(Text.link("tutorial"))
            .and("."));
  }

  private static void resume(QuestLifecycle questLifecycle, Quest quest, ActiveQuest task) {
    questLifecycle.save(task.pausing(false));
    questLifecycle.tell(
        QuestFormatter.stage(questLifecycle.turn(), questLifecycle.player(), quest, task));
    quest
        .stage(task.stage())
        .ifPresent(
            stage ->
                QuestSupplies.hand(questLifecycle.turn(), questLifecycle.player(), task, stage));
  }

  private static boolean isFinished(Turn turn, QuestLifecycle questLifecycle, Quest quest) {
    return QuestHistory.of(turn.rows(), questLifecycle.character()).times(quest.id()) > 0;
  }
}
