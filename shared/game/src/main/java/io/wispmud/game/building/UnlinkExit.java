package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.turn.Turn;

/** Clears an exit's destination. */
final class UnlinkExit implements Command {
  private static final Arg<ThingPiece> EXIT = Workpieces.exit();

  @Override
  public Spec spec() {
    return Spec.named("unlink")
        .needs(Rank.BUILDER)
        .form(EXIT)
        .help(
            "Have an exit lead nowhere. It keeps its fields, and nobody sees it until it is linked"
                + " again.")
        .example("unlink hatch");
  }

  @Override
  public void run(Turn turn, Args args) {
    args.get(EXIT).edit(traits -> traits.without(Exit.TO));
    turn.reply(args.get(EXIT).mention().capitalised().and(" now leads nowhere."));
  }
}
