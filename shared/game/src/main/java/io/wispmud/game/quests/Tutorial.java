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
    QuestLifecycle questing = new QuestLifecycle(turn, turn.actor().id());
    Quest quest =
        of(turn).orElseThrow(() -> new Refusal("This game has no tutorial. Try help basics."));
    Optional<ActiveQuest> task = questing.journal().find(quest.id());
    if (task.isEmpty()) {
      turn.require(
          !isFinished(turn, questing, quest),
          "You have finished the tutorial. Type quests to hear who has work.");
      questing.begin(quest, null);
    }
    if (args.says("skip")) {
      skip(questing, quest);
    } else {
      task.ifPresent(found -> resume(questing, quest, found));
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

  static void greet(Turn turn, QuestLifecycle questing) {
    of(turn)
        .ifPresent(
            quest ->
                questing
                    .journal()
                    .find(quest.id())
                    .ifPresentOrElse(
                        task -> {
                          if (!task.paused()) {
                            questing.tell(
                                QuestFormatter.stage(turn, questing.player(), quest, task));
                          }
                        },
                        () -> {
                          if (!isFinished(turn, questing, quest)) {
                            questing.begin(quest, null);
                          }
                        }));
  }

  static void skip(QuestLifecycle questing, Quest quest) {
    questing.journal().find(quest.id()).ifPresent(task -> questing.save(task.pausing(true)));
    questing.tell(
        Text.of("The tutorial is put away. To take it up where you left it, type ")
            .and(Text.link("tutorial"))
            .and("."));
  }

  private static void resume(QuestLifecycle questing, Quest quest, ActiveQuest task) {
    questing.save(task.pausing(false));
    questing.tell(QuestFormatter.stage(questing.turn(), questing.player(), quest, task));
    quest
        .stage(task.stage())
        .ifPresent(stage -> QuestSupplies.hand(questing.turn(), questing.player(), task, stage));
  }

  private static boolean isFinished(Turn turn, QuestLifecycle questing, Quest quest) {
    return QuestHistory.of(turn.rows(), questing.character()).times(quest.id()) > 0;
  }
}
