package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** Sets or shows the room that an exit leads to. */
final class LinkExit implements Command {
  private static final Arg<ThingPiece> EXIT = Workpieces.exit();
  private static final Arg<Place> ROOM = Arg.place("room");

  @Override
  public Spec spec() {
    return Spec.named("link")
        .needs(Rank.BUILDER)
        .switches("twoway")
        .form(EXIT, "=", ROOM)
        .form(EXIT)
        .help(
            "Have an exit lead to a room, or see where it leads. With /twoway, open the way back"
                + " too.")
        .example("link hatch = The Lawn");
  }

  @Override
  public void run(Turn turn, Args args) {
    ThingPiece piece = args.get(EXIT);
    args.find(ROOM).ifPresent(to -> piece.set(Exit.TO, to.id()));
    Exit exit = (Exit) piece.fresh().thing();
    Optional<Place> to = turn.world().findPlace(exit.to()).filter(place -> !exit.to().isEmpty());
    turn.reply(
        piece
            .mention()
            .capitalised()
            .and(
                " leads "
                    + to.map(place -> "to " + place.name() + " (" + place.id() + ").")
                        .orElse("nowhere.")));
    if (args.has("twoway") && to.isPresent() && turn.here().wayBack(exit).isEmpty()) {
      Naming name =
          Naming.parse(exit.direction().map(way -> way.opposite().word()).orElse(exit.name()));
      turn.reply(
          "The way back is " + RoomDigger.open(turn, to.get(), name, turn.here()).name() + ".");
    }
  }
}
