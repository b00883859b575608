package io.wispmud.game.corpses;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Prowess;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Returns the contents of a character's corpse from anywhere, since it may lie where they cannot
 * go.
 */
final class ReclaimCorpse implements Command {
  private static final int FREE_UP_TO_LEVEL = 3;
  private static final int ROWS_LEFT_FREE = 20;

  @Override
  public Spec spec() {
    return Spec.named("reclaim")
        .forCharacters()
        .help(
            "Get back what your corpse holds, from anywhere. Above level "
                + FREE_UP_TO_LEVEL
                + ", a quarter of its coins are lost; going there to loot it costs nothing.")
        .example("reclaim");
  }

  @Override
  public void run(Turn turn, Args args) {
    Player actor = turn.actor();
    Item corpse =
        Corpse.ownedBy(turn, actor).stream()
            .findFirst()
            .orElseThrow(() -> new Refusal("You have left nothing in a corpse."));
    Purse purse = new Purse(corpse.inside());
    int toll = isFree(actor) ? 0 : levy(corpse);
    List<Item> back = new ArrayList<>();
    for (Item item : corpse.inside().items()) {
      if (turn.rows().spare() > ROWS_LEFT_FREE && actor.inventory().obstacleTo(item).isEmpty()) {
        back.add(turn.move(item, actor.inventory()));
      }
    }
    turn.require(!back.isEmpty(), "You cannot carry any more. Drop something first.");
    turn.reply(
        Text.of("You get back ")
            .and(Portable.list(back))
            .and(
                "."
                    + (toll > 0 ? " That cost " + purse.say(toll) + "." : "")
                    + (Corpse.ownedBy(turn, actor).isEmpty()
                        ? " Remember to wear and wield your gear again."
                        : " There is more: reclaim again when you have space.")));
  }

  static void explain(Turn turn, Player player) {
    int minutes = turn.settings().get(CorpseDecay.PLAYER_MINUTES);
    Corpse.ownedBy(turn, player).stream()
        .findFirst()
        .ifPresent(
            corpse ->
                turn.tell(
                    player,
                    Kind.SYSTEM,
                    Text.of(
                            "Your things are in your corpse, in "
                                + corpse.holder().place().name()
                                + ". Nobody else can take them"
                                + (minutes == 0
                                    ? ""
                                    : " for "
                                        + turn.durations().format(Duration.ofMinutes(minutes)))
                                + ". Go there and ")
                        .and(Text.link("loot"))
                        .and(" it, or ")
                        .and(Text.link("reclaim"))
                        .and(
                            isFree(player)
                                ? " them from here, which at your level is free."
                                : " them from here for a quarter of its coins.")));
  }

  /** Takes a quarter of each pile of coins, in bags too, and returns how many that was. */
  private static int levy(Item corpse) {
    List<Item> tolls =
        corpse
            .inside()
            .everything()
            .filter(thing -> Purse.isCoin(thing) && thing.count() >= 4)
            .map(pile -> ((Item) pile).some(pile.count() / 4))
            .toList();
    tolls.forEach(Item::destroy);
    return Portable.total(tolls);
  }

  private static boolean isFree(Player player) {
    return Prowess.levelOf(player) <= FREE_UP_TO_LEVEL;
  }
}
