package io.wispmud.game.quests;

import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Prototypes;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Formats quests as text for the player, and as data for the client's quest panel. */
final class QuestFormatter {
  /** One quest of the data event "quests". */
  record Entry(String name, String stage, List<Line> parts, @Nullable Long millis) {}

  /** One objective. {@code depth} is 0 for those of the stage itself. */
  record Line(String text, int have, int need, int depth) {}

  private QuestFormatter() {}

  static void showPanel(Turn turn, Player player) {
    turn.showLatest(
        player.outlets(),
        "quests",
        Map.of(
            "entries",
            QuestJournal.of(turn.rows(), player.id()).running().stream()
                .flatMap(
                    task -> task.find(turn).map(quest -> entry(turn, player, quest, task)).stream())
                .toList()));
  }

  static Text stage(Turn turn, Player player, Quest quest, ActiveQuest task) {
    QuestObjective stage = quest.stage(task.stage()).orElse(null);
    Text head =
        quest
            .link()
            .and(
                Optional.ofNullable(task.deadline())
                    .map(
                        end ->
                            " ("
                                + turn.durations().roughly(Duration.between(turn.now(), end))
                                + " left)")
                    .orElse(""));
    if (stage == null) {
      return head.and(": " + report(turn, quest) + ".");
    }
    List<Text> lines =
        new ArrayList<>(
            List.of(
                task.drawn() == null ? head.and(": ").and(Text.of(task.stage()).bold()) : head,
                turn.recite(stage.get(QuestObjective.TEXT)).readBy(player)));
    stage
        .all()
        .skip(1)
        .forEach(
            part ->
                lines.add(Text.of("  ".repeat(depth(part))).and(line(turn, player, task, part))));
    return Text.join("\n", lines.stream().filter(line -> !line.isEmpty()).toList());
  }

  static Text line(Turn turn, Player player, ActiveQuest task, QuestObjective part) {
    boolean done = task.isDone(part);
    return Text.of(done ? "✓ " : "• ")
        .in(done ? Colour.GREEN : Colour.GREY)
        .and(wording(turn, player, part))
        .and(
            part.needed() > 1 ? " (" + have(player, task, part) + " of " + part.needed() + ")" : "")
        .and(
            Text.of(
                    done
                        ? ""
                        : task.tally(part) == ActiveQuest.LOST
                            ? " (lost)"
                            : part.isSufficient() ? " (this will do)" : "")
                .in(Colour.GREY));
  }

  static Text offer(Turn turn, Player player, QuestGivers.Offer offer) {
    return about(turn, player, offer.quest(), offer.times())
        .and("\nTo take it on, type ")
        .and(Text.link("quest accept " + offer.quest().name()))
        .and(".");
  }

  static Text about(Turn turn, Player player, Quest quest, int times) {
    String reward = QuestReward.show(turn, quest, times);
    String terms =
        ((reward.isEmpty() ? "" : "Reward: " + reward + ".")
                + quest
                    .traits()
                    .find(Quest.DEADLINE)
                    .map(time -> " Time allowed: " + turn.durations().format(time) + ".")
                    .orElse(""))
            .strip();
    return Text.join(
        "\n",
        Stream.of(
                quest.link(),
                turn.recite(quest.get(Fields.DESCRIPTION)).readBy(player),
                Text.of(terms).in(Colour.GREY))
            .filter(line -> !line.isEmpty())
            .toList());
  }

  private static Entry entry(Turn turn, Player player, Quest quest, ActiveQuest task) {
    List<Line> lines =
        quest
            .stage(task.stage())
            .map(
                stage ->
                    stage
                        .all()
                        .skip(1)
                        .limit(12)
                        .map(
                            part ->
                                new Line(
                                    Literals.crop(wording(turn, player, part).plain(), 120),
                                    have(player, task, part),
                                    part.needed(),
                                    depth(part)))
                        .toList())
            .orElseGet(() -> List.of(new Line(report(turn, quest), 0, 1, 0)));
    return new Entry(
        quest.name(),
        task.stage(),
        lines,
        Optional.ofNullable(task.deadline())
            .map(end -> Duration.between(turn.now(), end).toMillis())
            .orElse(null));
  }

  private static String report(Turn turn, Quest quest) {
    return "Talk to "
        + quest.receiver().map(turn.world().prototypes()::definite).orElse("")
        + " for your reward";
  }

  private static int depth(QuestObjective part) {
    return (int) part.path().chars().filter(letter -> letter == '.').count() - 1;
  }

  /**
   * A part's progress to display. When several items are to be collected, those that the player
   * carries count before they are handed over.
   */
  private static int have(Player player, ActiveQuest task, QuestObjective part) {
    int held =
        !part.isGroup() && part.aim() == ObjectiveKind.COLLECT && part.needed() > 1
            ? QuestSupplies.held(player, part.target())
            : 0;
    return task.isDone(part)
        ? part.needed()
        : Math.min(part.needed(), Math.max(0, task.tally(part)) + held);
  }

  private static Text wording(Turn turn, Player player, QuestObjective part) {
    if (!part.get(QuestObjective.TEXT).isEmpty()) {
      return turn.recite(part.get(QuestObjective.TEXT)).readBy(player);
    } else if (part.isGroup()) {
      return Text.of("These:");
    }
    Prototypes prototypes = turn.world().prototypes();
    String target =
        switch (part.aim()) {
          case EXPLORE -> turn.world().place(part.target()).name();
          case LEARN -> Ids.name(part.target()).replace('-', ' ');
          case CONDITION, TYPE -> part.target().replace(",", " or ");
          case ELIMINATE, COLLECT, DESTROY ->
              English.count(part.needed(), prototypes.traits(part.target()).get(Fields.NAME));
          default -> prototypes.definite(part.target());
        };
    String other =
        part.traits()
            .find(QuestObjective.OTHER)
            .or(() -> part.traits().find(QuestObjective.TO))
            .map(prototypes::definite)
            .orElse("");
    return Text.of(
        part.aim()
                .wording
                .formatted(
                    target,
                    other,
                    part.traits()
                        .find(QuestObjective.ROOM)
                        .map(room -> turn.world().place(room).name())
                        .orElse(""),
                    English.capitalise(Formats.word(part.get(QuestObjective.HOW))))
            + (part.aim() == ObjectiveKind.COLLECT && !other.isEmpty() ? " for " + other : "")
            + part.traits().find(QuestObjective.ABOUT).map(about -> " about " + about).orElse(""));
  }
}
