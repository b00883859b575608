package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** Makes an exit to a room that exists. */
final class OpenExit implements Command {
  private static final Arg<Naming> THERE = RoomDigger.exitName("exit;alias");
  private static final Arg<Naming> BACK = RoomDigger.exitName("return exit;alias");
  private static final Arg<Place> ROOM = Arg.place("room");

  @Override
  public Spec spec() {
    return Spec.named("@open")
        .alsoWithout(rest -> rest.contains("="))
        .needs(Rank.BUILDER)
        .form(THERE, ",", BACK, "=", ROOM)
        .form(THERE, "=", ROOM)
        .help(
            "Make an exit to a room, given by its name or its id, and perhaps one back. The @ may"
                + " be left out.")
        .example("@open stile, gate = The Lawn");
  }

  @Override
  public void run(Turn turn, Args args) {
    Place to = args.get(ROOM);
    Exit out = RoomDigger.open(turn, turn.here(), args.get(THERE), to);
    Optional<Exit> back = args.find(BACK).map(name -> RoomDigger.open(turn, to, name, turn.here()));
    turn.reply(
        Text.of("You open ")
            .and(out.mention())
            .and(
                " to "
                    + to.name()
                    + " ("
                    + to.id()
                    + ")"
                    + back.map(exit -> ", and " + exit.name() + " back.").orElse(".")));
  }
}
