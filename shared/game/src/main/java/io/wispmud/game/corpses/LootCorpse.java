package io.wispmud.game.corpses;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;

/** Empties a corpse. */
record LootCorpse(Dispatcher dispatcher) implements Command {
  private static final Arg<Item> CORPSE =
      Arg.of(
          "corpse",
          (turn, typed) -> new Finder<>(corpses(turn), "You see no corpse %s here.").one(typed));

  @Override
  public Spec spec() {
    return Spec.named("loot")
        .form()
        .form(CORPSE)
        .help(
            "Take all that a corpse holds. With none named, it is your own, or else the latest that"
                + " holds anything.")
        .example("loot");
  }

  @Override
  public void run(Turn turn, Args args) {
    turn.require(!corpses(turn).isEmpty(), "You see no corpse here.");
    Item corpse =
        args.find(CORPSE)
            .or(
                () ->
                    corpses(turn).stream()
                        .filter(
                            each ->
                                Corpse.isOpenTo(each, turn.actor())
                                    && !each.inside().items().isEmpty())
                        .max(
                            Comparator.comparing((Item each) -> each.get(Corpse.FIELD).owner())
                                .thenComparing(each -> each.get(Corpse.FIELD).fell())))
            .orElseGet(() -> corpses(turn).get(0));
    turn.require(
        !corpse.inside().items().isEmpty(),
        args.find(CORPSE).isEmpty() && corpses(turn).size() > 1
            ? "There is nothing here that you can loot."
            : "There is nothing on it.");
    dispatcher.runInWorld(turn, "get all from #" + corpse.id());
  }

  private static List<Item> corpses(Turn turn) {
    return turn.sight(turn.actor()).items().stream()
        .filter(item -> Corpse.of(item).isPresent())
        .toList();
  }
}
