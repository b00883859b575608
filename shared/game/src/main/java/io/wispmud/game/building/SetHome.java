package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;

/** Sets or shows the home room of a thing or a character. */
final class SetHome implements Command {
  private static final Arg<Workpiece> THING = Workpieces.editable("something");
  private static final Arg<Place> ROOM = Arg.place("room");

  @Override
  public Spec spec() {
    return Spec.named("sethome")
        .needs(Rank.BUILDER)
        .form(THING, "=", ROOM)
        .form(THING)
        .help(
            "Say where a thing or a character goes when its room is destroyed, or see that. A tidy"
                + " room sends things home too.")
        .example("sethome lantern = here");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece piece = args.get(THING);
    piece.field(Fields.HOME.key());
    args.find(ROOM).ifPresent(room -> piece.set(Fields.HOME, room.id()));
    Place home =
        piece.fresh() instanceof ThingPiece own
            ? turn.world().homeOf(own.thing())
            : piece
                .fresh()
                .traits()
                .find(Fields.HOME)
                .flatMap(turn.world()::findPlace)
                .orElseGet(turn.world()::start);
    turn.reply(
        Text.of("Home for ")
            .and(piece.mention())
            .and(" is " + home.name() + " (" + home.id() + ")."));
  }
}
