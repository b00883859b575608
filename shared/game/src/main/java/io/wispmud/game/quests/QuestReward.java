package io.wispmud.game.quests;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Making;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.experience.Earned;
import io.wispmud.game.guilds.Trained;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Describes and gives a quest's reward: experience, quest points, coins and items. */
final class QuestReward {
  private static final Format<Integer> AMOUNT = Formats.whole(0, 1_000_000);
  private static final Field<Integer> EXPERIENCE = Field.of("experience", AMOUNT, 0, "Experience.");
  private static final Field<Integer> GUILD =
      Field.of("guild-experience", AMOUNT, 0, "Experience for guilds alone.");
  private static final Field<Integer> POINTS = Field.of("points", AMOUNT, 0, "Quest points.");
  private static final Field<Integer> COINS = Field.of("coins", AMOUNT, 0, "Coins.");
  private static final Field<List<Stock>> THINGS = Stock.field("things", "Things.");
  static final Field<Traits> FIELD =
      Field.of(
          "reward",
          Mapping.of(EXPERIENCE, GUILD, POINTS, COINS, THINGS),
          Traits.NONE,
          "Its experience, guild-experience, points, coins and things.");
  static final int MOST_THINGS = 20;

  private QuestReward() {}

  static List<Stock> things(Traits quest) {
    return quest.get(FIELD).get(THINGS);
  }

  static int points(Quest quest) {
    return quest.get(FIELD).get(POINTS);
  }

  /**
   * Describes the reward. {@code times} is the count that a template drew, and multiplies
   * experience and coins.
   */
  static String show(Turn turn, Quest quest, int times) {
    Traits reward = quest.get(FIELD);
    List<String> parts =
        new ArrayList<>(
            List.of(
                times * reward.get(EXPERIENCE) + " experience",
                times * reward.get(GUILD) + " guild experience",
                English.tally(points(quest), "quest point")));
    parts.removeIf(part -> part.startsWith("0 "));
    things(reward, times)
        .forEach(
            stock ->
                parts.add(
                    English.count(
                        stock.count(),
                        turn.world().prototypes().traits(stock.prototype()).get(Fields.NAME))));
    return Text.series(parts.stream().map(Text::of).toList(), "and").plain();
  }

  static void give(Turn turn, Player player, Quest quest, int times) {
    Traits reward = quest.get(FIELD);
    hand(turn, player, things(reward, times), UnaryOperator.identity());
    if (points(quest) > 0) {
      turn.tell(
          player,
          Kind.INFO,
          Text.of("You gain " + English.tally(points(quest), "quest point") + "."));
    }
    if (reward.get(EXPERIENCE) > 0) {
      turn.publish(new Earned(player, times * reward.get(EXPERIENCE)));
    }
    if (reward.get(GUILD) > 0) {
      turn.publish(new Trained(player, times * reward.get(GUILD)));
    }
  }

  /**
   * Creates items in the player's inventory, or on the floor if they do not fit. Refuses if the
   * floor is full too.
   */
  static void hand(Turn turn, Player player, List<Stock> stocks, UnaryOperator<Design> finish) {
    List<Portable> made =
        stocks.stream()
            .filter(
                stock ->
                    turn.world()
                        .prototypes()
                        .find(stock.prototype())
                        .filter(found -> found.sort() == Sort.ITEM)
                        .isPresent())
            .flatMap(stock -> Making.designs(turn.world(), stock).stream())
            .limit(MOST_THINGS + 1)
            .map(finish)
            .map(
                design ->
                    (player.inventory().hasSpaceFor(design)
                            ? player.inventory()
                            : player.place().floor())
                        .create(design))
            .toList();
    if (!made.isEmpty()) {
      turn.tell(
          player,
          Kind.INFO,
          Text.of("You are given ")
              .and(Portable.list(made))
              .and(
                  made.stream().allMatch(thing -> thing.holder().carrier().isPresent())
                      ? "."
                      : ". What you cannot carry is at your feet."));
    }
  }

  private static List<Stock> things(Traits reward, int times) {
    return Stream.concat(
            Stream.of(new Stock(Purse.COIN, times * reward.get(COINS)))
                .filter(coins -> coins.count() > 0),
            reward.get(THINGS).stream())
        .toList();
  }
}
