package io.wispmud.game.items;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Hands something carried to someone in the room. */
final class Give implements Command {
  private static final Arg<List<Item>> GIFTS = Arg.severalCarried("thing");
  private static final Arg<Being> TAKER = Arg.present("someone");
  private static final Phrase GIVES = Phrase.of("{Actor} give{s} {things} to {taker}.");

  @Override
  public Spec spec() {
    return Spec.named("give")
        .form(GIFTS, "to", TAKER)
        .form(GIFTS, "=", TAKER)
        .help("Hand something that you carry to someone here.")
        .example("give lantern to Ann");
  }

  @Override
  public void run(Turn turn, Args args) {
    Being taker = args.get(TAKER);
    turn.require(!taker.isLike(turn.actor()), "You have that already. Name someone else.");
    for (Item gift :
        ItemTransfer.move(
            turn,
            ItemTransfer.Way.GIVE,
            args.get(GIFTS),
            taker.inventory(),
            GIVES.with("taker", taker))) {
      turn.publish(new Gave(turn.actor(), gift, taker));
    }
  }
}
