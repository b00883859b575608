package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Making;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Makes things from a prototype. */
final class Spawn implements Command {
  private static final int MOST = 4;
  private static final Arg<Stock> STOCK = Arg.value("[number] prototype", Stock.FORMAT);

  @Override
  public Spec spec() {
    return Spec.named("spawn")
        .needs(Rank.BUILDER)
        .form(STOCK)
        .help(
            "Make things from a prototype, in the room: up to four, or a pile of any size. They"
                + " follow its edits.")
        .example("spawn rake")
        .example("spawn 50 coin");
  }

  @Override
  public void run(Turn turn, Args args) {
    Stock stock = args.get(STOCK);
    CreationRequest order = CreationRequest.like(turn, stock.prototype());
    List<Design> designs = Making.designs(turn.world(), stock);
    turn.require(
        designs.size() <= MOST,
        "Spawn at most "
            + MOST
            + " at a time. A room can keep more: edit here/keeps = "
            + stock.count()
            + " "
            + stock.prototype());
    List<Portable> made =
        designs.stream()
            .map(
                design ->
                    Placing.make(
                        turn, order.sort(), design.traits().over(order.traits()).flat(), true))
            .toList();
    turn.narrate(Create.CREATES.with("thing", Portable.list(made).inert()));
  }
}
