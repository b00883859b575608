package io.wispmud.game.items;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Turn;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Lists what the actor carries. */
final class Inventory implements Command {
  @Override
  public Spec spec() {
    return Spec.named("inventory")
        .also("i", "inv", "equipment", "eq")
        .help("See what you are carrying, wearing and wielding.")
        .example("inventory");
  }

  @Override
  public void run(Turn turn, Args args) {
    Player actor = turn.actor();
    List<Item> items = actor.inventory().items();
    if (items.isEmpty()) {
      turn.reply("You are carrying nothing.");
      return;
    }
    Map<String, List<Item>> byUse =
        items.stream()
            .collect(
                Collectors.groupingBy(
                    item ->
                        !item.get(Item.WORN)
                            ? "carrying"
                            : Wear.isWielded(item) ? "wielding" : "wearing",
                    TreeMap::new,
                    Collectors.toList()));
    List<Text> lines = new ArrayList<>();
    byUse.forEach(
        (use, some) ->
            lines.add(Text.of("You are " + use + " ").and(Portable.list(some)).and(".")));
    double load = load(actor);
    if (load > 0) {
      lines.add(
          Text.of(
              "That weighs "
                  + new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT))
                      .format(load)
                  + " kg, and you can carry "
                  + turn.settings().get(Limits.CARRIED_KILOGRAMS)
                  + "."));
    }
    turn.reply(Text.join("\n", lines));
  }

  /**
   * Refuses to let an overloaded player leave. Nobody can pick up more than they can carry, so only
   * a room with high gravity can overload them.
   */
  static void mustBear(Turn turn, Player player) {
    turn.require(
        player.place().get(Room.GRAVITY) <= 1
            || !Holder.exceeds(load(player), turn.settings().get(Limits.CARRIED_KILOGRAMS)),
        "Things are heavy here, and you carry too much to move. Drop something.");
  }

  private static double load(Player player) {
    return player.inventory().weight() * player.place().get(Room.GRAVITY);
  }
}
