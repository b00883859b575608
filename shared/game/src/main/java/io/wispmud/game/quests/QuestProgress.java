package io.wispmud.game.quests;

import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.Obeyed;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototypes;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.ailments.Treated;
import io.wispmud.game.channels.Posted;
import io.wispmud.game.combat.Credited;
import io.wispmud.game.combat.Sharing;
import io.wispmud.game.companions.Recruited;
import io.wispmud.game.faith.Converted;
import io.wispmud.game.friendship.Persuaded;
import io.wispmud.game.items.Broke;
import io.wispmud.game.items.Gave;
import io.wispmud.game.smithing.Altered;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** Listens for other features' events, and credits the quest parts that they advance. */
final class QuestProgress {
  private QuestProgress() {}

  static void listen(Registry registry) {
    registry.on(Obeyed.class, (turn, event) -> typed(turn, event.character(), event.names()));
    registry.on(
        Posted.class,
        (turn, event) ->
            turn.author()
                .flatMap(author -> turn.caller().character())
                .ifPresent(character -> posted(turn, character)));
    registry.on(
        Moved.class,
        (turn, event) -> {
          if (event.player().isPlayed()) {
            typed(turn, event.player().id(), event.exit() == null ? List.of() : List.of("go"));
          }
        });
    registry.on(
        Credited.class,
        (turn, event) ->
            count(
                turn,
                event.player().id(),
                part ->
                    part.aim() == ObjectiveKind.ELIMINATE
                        && turn.world().prototypes().descends(event.slain(), part.target())));
    registry.on(Gave.class, QuestProgress::gave);
    registry.on(
        Treated.class,
        (turn, event) -> share(turn, event.player(), on(ObjectiveKind.HEAL, event.patient())));
    registry.on(
        Recruited.class,
        (turn, event) -> share(turn, event.master(), on(ObjectiveKind.RECRUIT, event.companion())));
    registry.on(
        Broke.class,
        (turn, event) -> share(turn, event.breaker(), on(ObjectiveKind.DESTROY, event.item())));
    registry.on(
        Altered.class,
        (turn, event) ->
            share(
                turn,
                event.player(),
                on(ObjectiveKind.ALTER, event.item())
                    .and(part -> Formats.word(part.get(QuestObjective.HOW)).equals(event.how()))));
    registry.on(
        Converted.class,
        (turn, event) ->
            share(
                turn,
                event.player(),
                on(ObjectiveKind.CONVERT, event.npc())
                    .and(
                        part ->
                            List.of("", event.faith()).contains(part.get(QuestObjective.FAITH)))));
    registry.on(Persuaded.class, QuestProgress::persuaded);
  }

  /** Credits one step to each of the character's open parts that matches. */
  static void count(Turn turn, String character, Predicate<QuestObjective> fits) {
    busy(turn, character)
        .ifPresent(
            questing -> {
              questing.eachOpenPart(
                  (quest, task, part) -> {
                    if (fits.test(part)) {
                      questing.credit(quest, task, part, 1);
                    }
                  });
              questing.review();
            });
  }

  /**
   * Credits the parts that ask for this command. The quests are reviewed again in a reaction, after
   * NPCs have answered the line.
   */
  private static void typed(Turn turn, String character, List<String> names) {
    count(turn, character, part -> isTyped(part, names));
    busy(turn, character)
        .ifPresent(
            questing ->
                turn.reactions()
                    .add(
                        "quests/" + character,
                        () -> busy(turn, character).ifPresent(QuestLifecycle::review)));
  }

  /**
   * Credits the parts that ask for a channel line. The line is delivered in a sequel, so this uses
   * a sequel too, to put the quest's output after it.
   */
  private static void posted(Turn turn, String character) {
    List<String> names = List.of("channel");
    AtomicBoolean awaited = new AtomicBoolean();
    busy(turn, character)
        .ifPresent(
            questing ->
                questing.eachOpenPart(
                    (quest, task, part) -> awaited.compareAndSet(false, isTyped(part, names))));
    if (awaited.get()) {
      turn.afterwards(sequel -> typed(sequel, character, names));
    }
  }

  private static boolean isTyped(QuestObjective part, List<String> names) {
    return part.aim() == ObjectiveKind.TYPE
        && !Collections.disjoint(names, List.of(part.target().split(",", -1)));
  }

  private static Optional<QuestLifecycle> busy(Turn turn, String character) {
    return QuestJournal.of(turn.rows(), character).running().isEmpty()
        ? Optional.empty()
        : QuestLifecycle.of(turn, character);
  }

  private static Predicate<QuestObjective> on(ObjectiveKind objectiveKind, Portable thing) {
    return part -> part.aim() == objectiveKind && thing.isA(part.target());
  }

  private static void share(Turn turn, Being doer, Predicate<QuestObjective> fits) {
    party(turn, doer).forEach(member -> count(turn, member, fits));
  }

  /** The ids of the doer's character and of those who would share a kill with them here. */
  private static Set<String> party(Turn turn, Being doer) {
    Map<String, Double> shares = new TreeMap<>();
    if (!doer.principal().isEmpty()) {
      shares.put(doer.principal(), 1.0);
      turn.publish(new Sharing(doer.place(), shares));
    }
    return shares.keySet();
  }

  private static void gave(Turn turn, Gave gift) {
    if (gift.giver().isPlayed() && gift.taker() instanceof Npc npc) {
      busy(turn, gift.giver().id())
          .ifPresent(
              questing -> {
                AtomicInteger left = new AtomicInteger(gift.gift().count());
                questing.eachOpenPart(
                    (quest, task, part) -> {
                      if (left.get() > 0
                          && QuestGivers.isFor(part, npc)
                          && gift.gift().isA(part.target())) {
                        int taken = Math.min(left.get(), part.needed() - task.tally(part));
                        left.addAndGet(-taken);
                        turn.attempt(gift.gift().some(taken)::destroy);
                        questing.credit(quest, task, part, taken);
                      }
                    });
                if (left.get() < gift.gift().count()) {
                  questing.review(Optional.of(npc));
                }
              });
    }
  }

  private static void persuaded(Turn turn, Persuaded event) {
    Prototypes prototypes = turn.world().prototypes();
    Design other = Design.from(event.other());
    Predicate<QuestObjective> forth =
        part ->
            part.aim().isOfNpc()
                && event.npc().isA(part.target())
                && prototypes.descends(other, part.get(QuestObjective.OTHER));
    Predicate<QuestObjective> back =
        part ->
            part.aim().isOfNpc()
                && event.npc().isA(part.get(QuestObjective.OTHER))
                && prototypes.descends(other, part.target());
    switch (event.attitude()) {
      case "serve" ->
          share(turn, event.player(), forth.and(part -> part.aim() == ObjectiveKind.ALLY));
      case "shun" ->
          share(
              turn,
              event.player(),
              forth.or(back).and(part -> part.aim() == ObjectiveKind.DISSENSION));
      default ->
          party(turn, event.player())
              .forEach(
                  member ->
                      busy(turn, member)
                          .ifPresent(
                              questing -> {
                                questing.eachOpenPart(
                                    (quest, task, part) -> {
                                      String side = part.key() + (forth.test(part) ? ">" : "<");
                                      if (part.aim() == ObjectiveKind.ARBITRATE
                                          && forth.or(back).test(part)
                                          && !task.tallies().containsKey(side)) {
                                        questing.credit(quest, task.tallying(side, 1), part, 1);
                                      }
                                    });
                                questing.review();
                              }));
    }
  }
}
