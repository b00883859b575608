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
final class Givers {
  private Givers() {}

  /**
   * A quest on offer. For a template, it is filled in with the target and count in {@code drawn}.
   */
  record Offer(Quest quest, @Nullable Stock drawn) {
    int times() {
      return drawn == null ? 1 : drawn.count();
    }
  }

  static void accosted(Turn turn, Accosted event) {
    Questing.of(turn, event.player().id())
        .filter(
            questing ->
                questing.journal().running().stream()
                    .anyMatch(
                        task ->
                            task.stage().isEmpty()
                                && task.find(turn)
                                    .flatMap(Quest::receiver)
                                    .filter(event.npc()::isA)
                                    .isPresent()))
        .ifPresent(
            questing -> {
              event.engross().run();
              questing.review(Optional.of(event.npc()));
            });
  }

  /**
   * Advances quests when a player talks to an NPC. Quests with no giver, such as the tutorial, are
   * credited last, since the tutorial refers to what the NPC has just said.
   */
  static void talked(Turn turn, Talked talk) {
    Npc npc = talk.npc();
    Questing.of(turn, talk.player().id())
        .ifPresent(
            questing -> {
              Journal before = questing.journal();
              credit(questing, talk, Quest::hasGiver);
              if (talk.about().isEmpty()) {
                questing.review(Optional.of(npc));
                questing.journal().running().stream()
                    .filter(before.tasks()::contains)
                    .forEach(task -> remind(questing, task, npc));
                offers(turn, questing.player(), npc)
                    .forEach(offer -> questing.tell(Pages.offer(turn, questing.player(), offer)));
              }
              credit(questing, talk, quest -> !quest.hasGiver());
              questing.review();
            });
  }

  private static void credit(Questing questing, Talked talk, Predicate<Quest> which) {
    questing.eachOpenPart(
        (quest, task, part) -> {
          if (!which.test(quest)) {
            return;
          }
          if (part.aim() == Aim.TALK
              && talk.npc().isA(part.target())
              && List.of("", talk.about()).contains(Literals.fold(part.get(Part.ABOUT)))) {
            questing.credit(quest, task, part, 1);
          } else if (talk.about().isEmpty() && isFor(part, talk.npc())) {
            takeThings(questing, quest, task, part, talk.npc());
          }
        });
  }

  static boolean isFor(Part part, Npc npc) {
    return (part.aim() == Aim.DELIVER || part.aim() == Aim.COLLECT) && npc.isA(part.get(Part.TO));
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
    Chronicle.Ending last = Chronicle.of(turn.rows(), player.id()).ending(quest.id());
    boolean repeats =
        quest.traits().find(Quest.REPEATS).isPresent()
            || quest.traits().find(Templates.DRAWS).isPresent();
    return Journal.of(turn.rows(), player.id()).find(quest.id()).isEmpty()
        && (last.times() == 0
            || (repeats && !last.completed().plus(quest.get(Quest.REPEATS)).isAfter(turn.now())))
        && turn.rows()
            .glancing(() -> Standings.passes(turn, player, quest, quest.get(Quest.REQUIRES)));
  }

  private static Optional<Offer> offer(Turn turn, Player player, Quest quest) {
    return quest.traits().find(Templates.DRAWS).isEmpty()
        ? Optional.of(new Offer(quest, null))
        : Templates.draw(turn, quest, player.id())
            .map(drawn -> new Offer(Templates.fill(turn, quest, drawn), drawn));
  }

  private static void takeThings(Questing questing, Quest quest, Task task, Part part, Npc npc) {
    Player player = questing.player();
    int wanted = part.needed() - task.tally(part);
    if (Supplies.held(player, part.target()) < wanted) {
      return;
    }
    List<Item> handed = new ArrayList<>();
    for (Item item : Supplies.inHand(player, part.target())) {
      if (Portable.total(handed) < wanted) {
        handed.add(item.some(wanted - Portable.total(handed)));
      }
    }
    questing
        .turn()
        .narrate(
            player.place(),
            Kind.ACTION,
            Phrase.of("{Actor} hand{s} {things} to {npc}.")
                .with("actor", player)
                .with("things", Portable.list(handed).inert())
                .with("npc", new Definite(npc)));
    handed.forEach(Item::destroy);
    questing.credit(quest, task, part, wanted);
  }

  private static void remind(Questing questing, Task task, Npc npc) {
    Turn turn = questing.turn();
    task.find(turn)
        .filter(quest -> npc.isA(quest.get(Quest.GIVER)))
        .ifPresent(
            quest -> {
              questing.tell(Pages.stage(turn, questing.player(), quest, task));
              quest
                  .stage(task.stage())
                  .ifPresent(stage -> Supplies.hand(turn, questing.player(), task, stage));
            });
  }
}
