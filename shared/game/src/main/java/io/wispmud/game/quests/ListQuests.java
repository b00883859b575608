package io.wispmud.game.quests;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;

/** Shows the actor's journal. */
final class ListQuests implements Command {
  private static final int MOST_LEADS = 6;

  @Override
  public Spec spec() {
    return Spec.named("quests")
        .also("quest", "journal")
        .forCharacters()
        .form()
        .form("done")
        .help(
            "See the quests that you are on, and who has work for you. With done, see how the"
                + " others ended.")
        .example("quests")
        .example("quests done");
  }

  @Override
  public void run(Turn turn, Args args) {
    Player actor = turn.actor();
    if (args.says("done")) {
      listEnded(turn);
      return;
    }
    QuestLifecycle questLifecycle = new QuestLifecycle(turn, actor.id());
    questLifecycle.review();
    questLifecycle
        .journal()
        .running()
        .forEach(
            task ->
                task.find(turn)
                    .ifPresent(
                        quest ->
                            questLifecycle.tell(QuestFormatter.stage(turn, actor, quest, task))));
    List<Text> leads =
        turn.definitions().all(Quest.TYPE).stream()
            .filter(
                quest ->
                    quest.hasGiver()
                        && turn.world()
                            .area(Ids.area(quest.id()))
                            .filter(area -> area.traits().get(Area.DRAFT))
                            .isEmpty()
                        && QuestGivers.suits(turn, actor, quest))
            .sorted(Comparator.comparing(quest -> !Ids.area(quest.id()).equals(turn.here().area())))
            .map(quest -> lead(turn, quest))
            .distinct()
            .limit(MOST_LEADS)
            .map(Text::of)
            .toList();
    turn.reply(
        Text.of(questLifecycle.journal().running().isEmpty() ? "You are on no quest. " : "")
            .and(
                leads.isEmpty()
                    ? Text.of("You know of no other work.")
                    : Text.of("For work, talk to ").and(Text.series(leads, "or")).and(".")));
  }

  private static String lead(Turn turn, Quest quest) {
    String area = Ids.area(quest.id());
    return turn.world().prototypes().definite(quest.get(Quest.GIVER))
        + turn.world()
            .area(area)
            .filter(any -> !area.equals(turn.here().area()))
            .flatMap(found -> found.traits().find(Fields.NAME))
            .map(name -> " (" + name + ")")
            .orElse("");
  }

  private static void listEnded(Turn turn) {
    QuestHistory questHistory = QuestHistory.of(turn.rows(), turn.actor().id());
    Table table = new Table("Quest", "Status", "Times done");
    questHistory
        .endings()
        .forEach(
            (id, ending) ->
                turn.definitions()
                    .find(Quest.TYPE, id)
                    .ifPresent(
                        quest ->
                            table.add(
                                quest.name().replace("{things}", "…"),
                                Formats.word(ending.status()),
                                String.valueOf(ending.times()))));
    if (!questHistory.endings().isEmpty()) {
      turn.reply(table);
    }
    turn.reply("You have " + English.tally(questHistory.points(), "quest point") + ".");
  }
}
