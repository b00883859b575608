package io.wispmud.game.quests;

import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Starts, advances and ends one character's quests. Each step saves the journal before it runs any
 * action, and reads it again afterwards, because an action can call back into this class.
 */
record QuestLifecycle(Turn turn, String character) {
  static final TimerType<String> DEADLINE = new TimerType<>("quest.deadline", String.class);

  /**
   * Only deadlines within this time get a timer. A later one is noticed when the character next
   * types a line.
   */
  private static final Duration NEAR = Duration.ofHours(1);

  private static final int ROWS_LEFT_FREE = 25;

  /**
   * Returns a runner if the id is that of a player's character who is in the world, and otherwise
   * empty.
   */
  static Optional<QuestLifecycle> of(Turn turn, String character) {
    return turn.world().players(List.of(character)).stream()
        .filter(player -> player.sort() == Sort.CHARACTER && !player.outlets().isEmpty())
        .findFirst()
        .map(player -> new QuestLifecycle(turn, character));
  }

  Player player() {
    return turn.rows().glancing(() -> turn.world().player(character));
  }

  QuestJournal journal() {
    return QuestJournal.of(turn.rows(), character);
  }

  void begin(Quest quest, @Nullable Stock drawn) {
    Instant deadline = quest.traits().find(Quest.DEADLINE).map(turn.now()::plus).orElse(null);
    ActiveQuest task =
        new ActiveQuest(
            quest.id(),
            "",
            0,
            Map.of(),
            Map.of(),
            deadline,
            drawn,
            quest.roles().keySet().stream().limit(QuestRoleIndex.MOST).toList(),
            false);
    QuestRoleIndex.file(turn, character, task, quest);
    if (deadline != null && quest.get(Quest.DEADLINE).compareTo(NEAR) <= 0) {
      turn.timers().set(DEADLINE, character + "/" + quest.id(), deadline, character);
    }
    enter(quest, task, stageFrom(quest, 0));
    review();
  }

  /**
   * Visits each open part of each running quest. The journal is read again before each visit, since
   * an earlier one may have changed it.
   */
  void eachOpenPart(Visitor visitor) {
    for (ActiveQuest before : journal().running()) {
      before
          .find(turn)
          .ifPresent(
              quest ->
                  quest
                      .stage(before.stage())
                      .ifPresent(
                          stage ->
                              before
                                  .open(stage)
                                  .forEach(
                                      part ->
                                          journal()
                                              .find(quest.id())
                                              .filter(
                                                  task ->
                                                      task.stage().equals(before.stage())
                                                          && !isLate(task)
                                                          && task.open(stage).contains(part))
                                              .ifPresent(
                                                  task -> visitor.visit(quest, task, part)))));
    }
  }

  interface Visitor {
    void visit(Quest quest, ActiveQuest task, QuestObjective part);
  }

  /**
   * Adds steps of progress to a part, and runs the {@code done} actions of whatever that completes.
   */
  void credit(Quest quest, ActiveQuest task, QuestObjective part, int steps) {
    ActiveQuest after =
        task.tallying(part.key(), Math.min(part.needed(), task.tally(part) + steps))
            .watching(part, null);
    save(after);
    QuestObjective stage = quest.stage(task.stage()).orElseThrow();
    if (stage.leaves().count() > 1 || part.needed() > 1 || quest.hasGiver()) {
      tell(QuestFormatter.line(turn, player(), after, part));
    }
    stage
        .all()
        .filter(each -> after.isDone(each) && !task.isDone(each))
        .sorted(Comparator.comparingInt(each -> -each.path().length()))
        .forEach(each -> perform(quest.get(Quest.GIVER), each.get(QuestObjective.DONE)));
  }

  void lose(ActiveQuest task, QuestObjective part, String why) {
    save(task.tallying(part.key(), ActiveQuest.LOST).watching(part, null));
    tell(Text.of(why));
  }

  /**
   * Advances, completes or fails every quest for which that is due. What does not fit into this
   * commit is done when the character next types a line.
   */
  void review() {
    review(Optional.empty());
  }

  /**
   * Like {@link #review()}, and also completes the finished quests whose reward is given by {@code
   * host}, the NPC that the character is dealing with.
   */
  void review(Optional<Npc> host) {
    eachOpenPart(new QuestStateChecks(this)::check);
    for (ActiveQuest task : journal().running()) {
      if (turn.rows().spare() > ROWS_LEFT_FREE
          && journal().find(task.quest()).filter(now -> step(now, host)).isPresent()) {
        review(host);
        return;
      }
    }
  }

  void complete(Quest quest, ActiveQuest task) {
    end(task, QuestHistory.Status.COMPLETED, QuestReward.points(quest));
    quest.receiver().ifPresent(npc -> perform(npc, quest.get(Quest.THANKS)));
    tell(Text.of("Completed: ").in(Colour.GREEN).bold().and(quest.link()));
    QuestReward.give(turn, player(), quest, task.times());
    if (quest.receiver().isEmpty()) {
      perform("", quest.get(Quest.THANKS));
    }
  }

  void end(ActiveQuest task, QuestHistory.Status status, int points) {
    QuestSupplies.discharge(turn, player(), task);
    if (status != QuestHistory.Status.COMPLETED) {
      QuestSupplies.takeBack(turn, player(), task);
    }
    turn.rows().put(QuestJournal.ROW.at(character), journal().without(task.quest()));
    QuestRoleIndex.strike(turn, character, task);
    QuestHistory.note(turn, character, task.quest(), status, points);
    if (task.deadline() != null) {
      turn.timers().cancel(DEADLINE, character + "/" + task.quest());
    }
    QuestFormatter.showPanel(turn, player());
  }

  void save(ActiveQuest task) {
    turn.rows().put(QuestJournal.ROW.at(character), journal().with(task));
    QuestFormatter.showPanel(turn, player());
  }

  void tell(Text text) {
    turn.tell(player(), Kind.QUEST, text);
  }

  /** Advances one quest if that is due, and returns whether its stage or status changed. */
  private boolean step(ActiveQuest task, Optional<Npc> host) {
    Quest quest = task.find(turn).orElse(null);
    if (quest == null) {
      end(task, QuestHistory.Status.FAILED, 0);
      tell(Text.of("One of your quests has been withdrawn."));
    } else if (isLate(task)) {
      fail(quest, task, "Time has run out.");
    } else if (task.stage().isEmpty()) {
      if (awaitsReceiver(quest, host)) {
        return false;
      }
      complete(quest, task);
    } else {
      QuestObjective stage = quest.stage(task.stage()).orElse(null);
      if (stage == null) {
        // The stage has been renamed or removed, so enter the one that now has its index.
        enter(quest, task, stageFrom(quest, task.step()));
      } else if (task.isDone(stage) || isNeedless(quest, stage)) {
        QuestSupplies.discharge(turn, player(), task);
        Optional<QuestObjective> next = stageFrom(quest, quest.stages().indexOf(stage) + 1);
        if (next.isPresent() || awaitsReceiver(quest, host)) {
          enter(quest, task, next);
        } else {
          complete(quest, task);
        }
      } else if (!stage.holds(part -> task.tally(part) != ActiveQuest.LOST)) {
        fail(quest, task, "It can no longer be done.");
      } else {
        return false;
      }
    }
    return true;
  }

  private boolean awaitsReceiver(Quest quest, Optional<Npc> host) {
    return quest
        .receiver()
        .filter(
            npc ->
                turn.definitions().find(Prototype.TYPE, npc).isPresent()
                    && host.filter(found -> found.isA(npc)).isEmpty())
        .isPresent();
  }

  private Optional<QuestObjective> stageFrom(Quest quest, int step) {
    return quest.stages().stream()
        .skip(step)
        .filter(stage -> !isNeedless(quest, stage))
        .findFirst();
  }

  private boolean isNeedless(Quest quest, QuestObjective stage) {
    return stage
        .traits()
        .find(Quest.UNLESS)
        .filter(
            condition ->
                turn.rows()
                    .glancing(() -> QuestStateChecks.passes(turn, player(), quest, condition)))
        .isPresent();
  }

  private boolean isLate(ActiveQuest task) {
    return task.deadline() != null && !task.deadline().isAfter(turn.now());
  }

  private void fail(Quest quest, ActiveQuest task, String why) {
    end(task, QuestHistory.Status.FAILED, 0);
    tell(
        Text.of("Failed: ")
            .in(Colour.RED)
            .bold()
            .and(quest.link())
            .and(
                ". "
                    + why
                    + quest
                        .traits()
                        .find(Quest.GIVER)
                        .map(
                            npc ->
                                " To try again, talk to "
                                    + turn.world().prototypes().definite(npc)
                                    + ".")
                        .orElse("")));
  }

  private void enter(Quest quest, ActiveQuest task, Optional<QuestObjective> stage) {
    ActiveQuest after =
        task.at(
            stage.map(next -> next.get(Fields.NAME)).orElse(""),
            stage.map(quest.stages()::indexOf).orElse(0));
    save(after);
    stage.ifPresent(
        next -> {
          perform(quest.get(Quest.GIVER), next.get(Quest.BEGINS));
          QuestSupplies.hand(turn, player(), after, next);
          QuestSupplies.enlist(turn, player(), after, next);
        });
    if (journal().find(quest.id()).filter(now -> now.stage().equals(after.stage())).isPresent()) {
      tell(QuestFormatter.stage(turn, player(), quest, after));
    }
  }

  /**
   * Runs actions as the given NPC if it is here, and otherwise as the room. A refusal undoes only
   * this list of actions.
   */
  private void perform(String npc, List<Action> actions) {
    Place here = player().place();
    new Performance(
            turn,
            here,
            here.npcs().stream()
                .filter(each -> each.isA(npc))
                .<Thing>map(each -> each)
                .findFirst()
                .orElse(here),
            player())
        .attempt(actions);
  }
}
