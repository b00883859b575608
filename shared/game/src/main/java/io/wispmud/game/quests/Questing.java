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
record Questing(Turn turn, String character) {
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
  static Optional<Questing> of(Turn turn, String character) {
    return turn.world().players(List.of(character)).stream()
        .filter(player -> player.sort() == Sort.CHARACTER && !player.outlets().isEmpty())
        .findFirst()
        .map(player -> new Questing(turn, character));
  }

  Player player() {
    return turn.rows().glancing(() -> turn.world().player(character));
  }

  Journal journal() {
    return Journal.of(turn.rows(), character);
  }

  void begin(Quest quest, @Nullable Stock drawn) {
    Instant deadline = quest.traits().find(Quest.DEADLINE).map(turn.now()::plus).orElse(null);
    Task task =
        new Task(
            quest.id(),
            "",
            0,
            Map.of(),
            Map.of(),
            deadline,
            drawn,
            quest.roles().keySet().stream().limit(Roles.MOST).toList(),
            false);
    Roles.file(turn, character, task, quest);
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
    for (Task before : journal().running()) {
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
    void visit(Quest quest, Task task, Part part);
  }

  /**
   * Adds steps of progress to a part, and runs the {@code done} actions of whatever that completes.
   */
  void credit(Quest quest, Task task, Part part, int steps) {
    Task after =
        task.tallying(part.key(), Math.min(part.needed(), task.tally(part) + steps))
            .watching(part, null);
    save(after);
    Part stage = quest.stage(task.stage()).orElseThrow();
    if (stage.leaves().count() > 1 || part.needed() > 1 || quest.hasGiver()) {
      tell(Pages.line(turn, player(), after, part));
    }
    stage
        .all()
        .filter(each -> after.isDone(each) && !task.isDone(each))
        .sorted(Comparator.comparingInt(each -> -each.path().length()))
        .forEach(each -> perform(quest.get(Quest.GIVER), each.get(Part.DONE)));
  }

  void lose(Task task, Part part, String why) {
    save(task.tallying(part.key(), Task.LOST).watching(part, null));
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
    eachOpenPart(new Standings(this)::check);
    for (Task task : journal().running()) {
      if (turn.rows().spare() > ROWS_LEFT_FREE
          && journal().find(task.quest()).filter(now -> step(now, host)).isPresent()) {
        review(host);
        return;
      }
    }
  }

  void complete(Quest quest, Task task) {
    end(task, Chronicle.Status.COMPLETED, Reward.points(quest));
    quest.receiver().ifPresent(npc -> perform(npc, quest.get(Quest.THANKS)));
    tell(Text.of("Completed: ").in(Colour.GREEN).bold().and(quest.link()));
    Reward.give(turn, player(), quest, task.times());
    if (quest.receiver().isEmpty()) {
      perform("", quest.get(Quest.THANKS));
    }
  }

  void end(Task task, Chronicle.Status status, int points) {
    Supplies.discharge(turn, player(), task);
    if (status != Chronicle.Status.COMPLETED) {
      Supplies.takeBack(turn, player(), task);
    }
    turn.rows().put(Journal.ROW.at(character), journal().without(task.quest()));
    Roles.strike(turn, character, task);
    Chronicle.note(turn, character, task.quest(), status, points);
    if (task.deadline() != null) {
      turn.timers().cancel(DEADLINE, character + "/" + task.quest());
    }
    Pages.showPanel(turn, player());
  }

  void save(Task task) {
    turn.rows().put(Journal.ROW.at(character), journal().with(task));
    Pages.showPanel(turn, player());
  }

  void tell(Text text) {
    turn.tell(player(), Kind.QUEST, text);
  }

  /** Advances one quest if that is due, and returns whether its stage or status changed. */
  private boolean step(Task task, Optional<Npc> host) {
    Quest quest = task.find(turn).orElse(null);
    if (quest == null) {
      end(task, Chronicle.Status.FAILED, 0);
      tell(Text.of("One of your quests has been withdrawn."));
    } else if (isLate(task)) {
      fail(quest, task, "Time has run out.");
    } else if (task.stage().isEmpty()) {
      if (awaitsReceiver(quest, host)) {
        return false;
      }
      complete(quest, task);
    } else {
      Part stage = quest.stage(task.stage()).orElse(null);
      if (stage == null) {
        // The stage has been renamed or removed, so enter the one that now has its index.
        enter(quest, task, stageFrom(quest, task.step()));
      } else if (task.isDone(stage) || isNeedless(quest, stage)) {
        Supplies.discharge(turn, player(), task);
        Optional<Part> next = stageFrom(quest, quest.stages().indexOf(stage) + 1);
        if (next.isPresent() || awaitsReceiver(quest, host)) {
          enter(quest, task, next);
        } else {
          complete(quest, task);
        }
      } else if (!stage.holds(part -> task.tally(part) != Task.LOST)) {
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

  private Optional<Part> stageFrom(Quest quest, int step) {
    return quest.stages().stream()
        .skip(step)
        .filter(stage -> !isNeedless(quest, stage))
        .findFirst();
  }

  private boolean isNeedless(Quest quest, Part stage) {
    return stage
        .traits()
        .find(Quest.UNLESS)
        .filter(
            condition ->
                turn.rows().glancing(() -> Standings.passes(turn, player(), quest, condition)))
        .isPresent();
  }

  private boolean isLate(Task task) {
    return task.deadline() != null && !task.deadline().isAfter(turn.now());
  }

  private void fail(Quest quest, Task task, String why) {
    end(task, Chronicle.Status.FAILED, 0);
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

  private void enter(Quest quest, Task task, Optional<Part> stage) {
    Task after =
        task.at(
            stage.map(next -> next.get(Fields.NAME)).orElse(""),
            stage.map(quest.stages()::indexOf).orElse(0));
    save(after);
    stage.ifPresent(
        next -> {
          perform(quest.get(Quest.GIVER), next.get(Quest.BEGINS));
          Supplies.hand(turn, player(), after, next);
          Supplies.enlist(turn, player(), after, next);
        });
    if (journal().find(quest.id()).filter(now -> now.stage().equals(after.stage())).isPresent()) {
      tell(Pages.stage(turn, player(), quest, after));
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
