package io.wispmud.game.quests;

import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.topics.Accosted;
import io.wispmud.game.topics.Talked;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Handles talking to an NPC about quests: offers, reminders, deliveries and rewards. */
final class QuestGivers {
  private QuestGivers() {}

  /**
   * A quest on offer. For a template, it is filled in with the target and count in {@code drawn}.
   */
  record Offer(Quest quest, @Nullable Stock drawn) {
    int times() {
      return drawn == null ? 1 : drawn.count();
    }
  }

  static void accosted(Turn turn, Accosted event) {
    QuestLifecycle.of(turn, event.player().id())
        .filter(
            questLifecycle ->
                questLifecycle.journal().running().stream()
                    .anyMatch(
                        task ->
                            task.stage().isEmpty()
                                && task.find(turn)
                                    .flatMap(Quest::receiver)
                                    .filter(event.npc()::isA)
                                    .isPresent()))
        .ifPresent(
            questLifecycle -> {
              event.engross().run();
              questLifecycle.review(Optional.of(event.npc()));
            });
  }

  /**
   * Advances quests when a player talks to an NPC. Quests with no giver, such as the tutorial, are
   * credited last, since the tutorial refers to what the NPC has just said.
   */
  static void talked(Turn turn, Talked talk) {
    Npc npc = talk.npc();
    QuestLifecycle.of(turn, talk.player().id())
        .ifPresent(
            questLifecycle -> {
              QuestJournal before = questLifecycle.journal();
              credit(questLifecycle, talk, Quest::hasGiver);
              if (talk.about().isEmpty()) {
                questLifecycle.review(Optional.of(npc));
                questLifecycle.journal().running().stream()
                    .filter(before.tasks()::contains)
                    .forEach(task -> remind(questLifecycle, task, npc));
                offers(turn, questLifecycle.player(), npc)
                    .forEach(
                        offer ->
                            questLifecycle.tell(
                                QuestFormatter.offer(turn, questLifecycle.player(), offer)));
              }
              credit(questLifecycle, talk, quest -> !quest.hasGiver());
              questLifecycle.review();
            });
  }

  private static void credit(QuestLifecycle questLifecycle, Talked talk, Predicate<Quest> which) {
    questLifecycle.eachOpenPart(
        (quest, task, part) -> {
          if (!which.test(quest)) {
            return;
          }
          if (part.aim() == ObjectiveKind.TALK
              && talk.npc().isA(part.target())
              && List.of("", talk.about())
                  .contains(Literals.fold(part.get(QuestObjective.ABOUT)))) {
            questLifecycle.credit(quest, task, part, 1);
          } else if (talk.about().isEmpty() && isFor(part, talk.npc())) {
            takeThings(questLifecycle, quest, task, part, talk.npc());
          }
        });
  }

  static boolean isFor(QuestObjective part, Npc npc) {
    return (part.aim() == ObjectiveKind.DELIVER || part.aim() == ObjectiveKind.COLLECT)
        && npc.isA(part.get(QuestObjective.TO));
  }

  static List<Offer> offers(Turn turn, Player player, Npc npc) {
    return npc.principal().isEmpty()
        ? turn.definitions().all(Quest.TYPE).stream()
            .filter(quest -> npc.isA(quest.get(Quest.GIVER)) && suits(turn, player, quest))
            .flatMap(quest -> offer(turn, player, quest).stream())
            .toList()
        : List.of();
  }

  static boolean suits(Turn turn, Player player, Quest quest) {
    QuestHistory.Ending last = QuestHistory.of(turn.rows(), player.id()).ending(quest.id());
    boolean repeats =
        quest.traits().find(Quest.REPEATS).isPresent()
            || quest.traits().find(QuestTemplates.DRAWS).isPresent();
    return QuestJournal.of(turn.rows(), player.id()).find(quest.id()).isEmpty()
        && (last.times() == 0
            || (repeats && !last.completed().plus(quest.get(Quest.REPEATS)).isAfter(turn.now())))
        && turn.rows()
            .glancing(
                () -> QuestStateChecks.passes(turn, player, quest, quest.get(Quest.REQUIRES)));
  }

  private static Optional<Offer> offer(Turn turn, Player player, Quest quest) {
    return quest.traits().find(QuestTemplates.DRAWS).isEmpty()
        ? Optional.of(new Offer(quest, null))
        : QuestTemplates.draw(turn, quest, player.id())
            .map(drawn -> new Offer(QuestTemplates.fill(turn, quest, drawn), drawn));
  }

  private static void takeThings(
      QuestLifecycle questLifecycle, Quest quest, ActiveQuest task, QuestObjective part, Npc npc) {
    Player player = questLifecycle.player();
    int wanted = part.needed() - task.tally(part);
    if (QuestSupplies.held(player, part.target()) < wanted) {
      return;
    }
    List<Item> handed = new ArrayList<>();
    for (Item item : QuestSupplies.inHand(player, part.target())) {
      if (Portable.total(handed) < wanted) {
        handed.add(item.some(wanted - Portable.total(handed)));
      }
    }
    questLifecycle
        .turn()
        .narrate(
            player.place(),
            Kind.ACTION,
            Phrase.of("{Actor} hand{s} {things} to {npc}.")
                .with("actor", player)
                .with("things", Portable.list(handed).inert())
                .with("npc", new Definite(npc)));
    handed.forEach(Item::destroy);
    questLifecycle.credit(quest, task, part, wanted);
  }

  private static void remind(QuestLifecycle questLifecycle, ActiveQuest task, Npc npc) {
    Turn turn = questLifecycle.turn();
    task.find(turn)
        .filter(quest -> npc.isA(quest.get(Quest.GIVER)))
        .ifPresent(
            quest -> {
              questLifecycle.tell(QuestFormatter.stage(turn, questLifecycle.player(), quest, task));
              quest
                  .stage(task.stage())
                  .ifPresent(
                      stage -> QuestSupplies.hand(turn, questLifecycle.player(), task, stage));
            });
  }
}
