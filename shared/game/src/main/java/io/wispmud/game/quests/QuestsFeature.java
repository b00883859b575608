package io.wispmud.game.quests;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.access.LockFunction;
import io.wispmud.engine.events.Recast;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.events.Vanished;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Pronouns;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.rooms.Appraising;
import io.wispmud.game.topics.Accosted;
import io.wispmud.game.topics.Talked;
import io.wispmud.game.vitals.Scoring;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Adds quests and the tutorial. It must hear each event after the features whose results it tracks.
 */
public final class QuestsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "quests";
  }

  @Override
  public String title() {
    return "Quests";
  }

  @Override
  public List<String> switches() {
    return List.of("quests");
  }

  @Override
  public void declare(StoredData data) {
    data.ofCharacter().row(QuestJournal.ROW).row(QuestHistory.ROW).found(QuestRoleIndex::entriesOf);
  }

  @Override
  public void register(Registry registry) {
    registry.section(Quest.SECTION);
    registry.field(Tutorial.QUEST, Sort.WORLD);
    registry.readAhead(QuestJournal.ROW);
    Stream.of(
            new ListQuests(),
            new AcceptQuest(),
            new QuestInfo(),
            new AbandonQuest(),
            new Tutorial(),
            new LookUpQuests())
        .forEach(registry::command);
    QuestProgress.listen(registry);
    registry.on(Redefined.class, QuestPermissions::guard);
    registry.timer(GuardObjectives.TIMER, GuardObjectives::wake);
    registry.timer(
        QuestLifecycle.DEADLINE,
        (turn, character) -> QuestLifecycle.of(turn, character).ifPresent(QuestLifecycle::review));
    registry.on(
        RoomTicked.class, (turn, event) -> GuardObjectives.disperse(turn, event.place(), false));
    registry.on(Vanished.class, (turn, event) -> GuardObjectives.breakOff(turn, event.player()));
    registry.on(Accosted.class, QuestGivers::accosted);
    registry.on(Talked.class, QuestGivers::talked);
    registry.on(
        Recast.class,
        (turn, event) ->
            played(turn, event.seat())
                .ifPresent(
                    questing -> {
                      Tutorial.greet(turn, questing);
                      questing.review();
                      QuestFormatter.showPanel(turn, questing.player());
                    }));
    registry.on(
        Resumed.class,
        (turn, event) ->
            played(turn, event.seat())
                .ifPresent(questing -> QuestFormatter.showPanel(turn, questing.player())));
    registry.on(
        Scoring.class,
        (turn, sheet) ->
            sheet
                .add()
                .accept(
                    "Quest points",
                    Optional.of(QuestHistory.of(turn.rows(), sheet.player().id()).points())
                        .filter(points -> points > 0)
                        .map(String::valueOf)
                        .orElse("")));
    registry.on(
        Appraising.class,
        (turn, look) -> {
          if (look.thing() instanceof Npc npc
              && turn.actor().sort() == Sort.CHARACTER
              && !QuestGivers.offers(turn, turn.actor(), npc).isEmpty()) {
            look.add()
                .accept(
                    npc.pronouns().opening("have", "has")
                        + " work for you. Talk to "
                        + npc.pronouns().in(Pronouns.Case.THEM)
                        + ".");
          }
        });
    registry
        .lockFunctions()
        .add(
            LockFunction.ofCharacter(
                "done(quest)",
                trial ->
                    QuestHistory.of(trial.world().rows(), trial.character().id())
                        .endings()
                        .entrySet()
                        .stream()
                        .anyMatch(
                            each ->
                                each.getValue().times() > 0
                                    && trial.namesOwn(Quest.TYPE, each.getKey(), each.getKey()))));
    registry
        .lockFunctions()
        .add(
            LockFunction.ofCharacter(
                "doing(quest[, stage])",
                trial ->
                    QuestJournal.of(trial.world().rows(), trial.character().id()).tasks().stream()
                        .anyMatch(
                            task ->
                                trial.namesOwn(Quest.TYPE, task.quest(), task.quest())
                                    && List.of("", Literals.fold(task.stage()))
                                        .contains(trial.folded(1)))));
  }

  private static Optional<QuestLifecycle> played(Turn turn, Online seat) {
    return Optional.ofNullable(seat.character())
        .flatMap(character -> QuestLifecycle.of(turn, character));
  }
}
