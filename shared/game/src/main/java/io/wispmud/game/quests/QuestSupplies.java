package io.wispmud.game.quests;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.companions.Discharging;
import io.wispmud.game.companions.Enlisting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Provides the items and escorted NPCs that a quest's stage needs, and takes them away again. */
final class QuestSupplies {
  /** The id of the quest that supplied an item or an escort. */
  private static final Field<String> LENT_FOR = Field.memory("lent-for", String.class, "");

  private QuestSupplies() {}

  /**
   * The player's items of a prototype that could be handed over: carried directly, not in use, and
   * empty.
   */
  static List<Item> inHand(Player player, String prototype) {
    return player.inventory().items().stream()
        .filter(
            item -> item.isA(prototype) && !item.get(Item.WORN) && item.inside().things().isEmpty())
        .toList();
  }

  static int held(Player player, String prototype) {
    return Portable.total(inHand(player, prototype));
  }

  /**
   * Gives the player whatever they lack of the stage's {@code gives} and of the items to be
   * delivered.
   */
  static void hand(Turn turn, Player player, ActiveQuest task, QuestObjective stage) {
    Stream<Stock> parcels =
        task.open(stage).stream()
            .filter(part -> part.aim() == ObjectiveKind.DELIVER)
            .map(part -> new Stock(part.target(), part.needed() - task.tally(part)));
    Map<String, Integer> wanted = new LinkedHashMap<>();
    parcels.forEach(stock -> wanted.merge(stock.prototype(), stock.count(), Integer::sum));
    stage
        .get(Quest.GIVES)
        .forEach(stock -> wanted.merge(stock.prototype(), stock.count(), Math::max));
    QuestReward.hand(
        turn,
        player,
        wanted.entrySet().stream()
            .map(
                each ->
                    new Stock(
                        each.getKey(),
                        each.getValue()
                            - Portable.total(
                                player
                                    .inventory()
                                    .everything()
                                    .filter(thing -> thing.isA(each.getKey()))
                                    .toList())))
            .filter(lacking -> lacking.count() > 0)
            .toList(),
        design -> design.with(LENT_FOR, task.quest()).with(Item.VALUE, 0));
  }

  static void enlist(Turn turn, Player player, ActiveQuest task, QuestObjective stage) {
    stage
        .leaves()
        .filter(
            part ->
                part.aim() == ObjectiveKind.ESCORT
                    && turn.world().prototypes().exists(part.target(), Sort.NPC))
        .forEach(
            part ->
                turn.attempt(
                    () -> {
                      Holder floor = player.place().floor();
                      turn.publish(
                          new Enlisting(
                              player,
                              (Npc)
                                  floor.create(
                                      Design.from(part.target()).with(LENT_FOR, task.quest())),
                              true));
                      turn.require(
                          escorted(player, floor, part).isPresent(), "It does not follow.");
                    }));
  }

  static Optional<Npc> escorted(Player player, Holder in, QuestObjective part) {
    return in.things().stream()
        .filter(Npc.class::isInstance)
        .map(Npc.class::cast)
        .filter(npc -> npc.principal().equals(player.id()) && npc.isA(part.target()))
        .findFirst();
  }

  /** Dismisses the quest's escorts. They leave when their stage ends, whatever the outcome. */
  static void discharge(Turn turn, Player player, ActiveQuest task) {
    Stream.of(player.place().floor(), turn.world().wings(player.id()))
        .flatMap(holder -> holder.things().stream())
        .filter(
            thing ->
                thing.get(Npc.MASTER).equals(player.id())
                    && thing.get(LENT_FOR).equals(task.quest()))
        .toList()
        .forEach(npc -> turn.publish(new Discharging(player, (Npc) npc)));
  }

  /**
   * Destroys the supplied items that the player still carries, so that a second try starts as the
   * first did.
   */
  static void takeBack(Turn turn, Player player, ActiveQuest task) {
    List<Portable> lent =
        player
            .inventory()
            .everything()
            .filter(
                thing ->
                    thing.get(LENT_FOR).equals(task.quest()) && thing.inside().things().isEmpty())
            .toList();
    if (!lent.isEmpty()) {
      turn.tell(
          player,
          Kind.INFO,
          Text.of("You no longer have ").and(Portable.list(lent).inert()).and("."));
      lent.forEach(Portable::destroy);
    }
  }
}
