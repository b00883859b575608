package io.wispmud.game.chatter;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;

/** Sets or clears the condition that chooses which rooms hear a chatter. */
final class PlaceChatter implements Command {
  private static final Arg<Chatter> CHATTER = Chatter.existingArg();
  private static final Arg<String> CONDITION = Arg.value("condition", Formats.CONDITION);

  @Override
  public Spec spec() {
    return Spec.named("chatter/where")
        .needs(Rank.BUILDER)
        .switches("listed")
        .form(CHATTER, "=", CONDITION)
        .form(CHATTER, "=")
        .help(
            "Have a chatter reach every room of your areas that meets a condition, and forget its"
                + " listed rooms; with /listed, only those of them that do. With nothing after the"
                + " =, drop the condition. See help locks.")
        .example("chatter/where wind = outdoors() and (night() or weather(storm))");
  }

  @Override
  public void run(Turn turn, Args args) {
    Chatter chatter = args.get(CHATTER).editable(turn);
    turn.require(turn.caller().rights().hasArea(Ids.area(chatter.id())), Rights.REFUSAL);
    Chatter placed =
        chatter
            .with(Chatter.WHERE, args.find(CONDITION).orElse(""))
            .with(Chatter.SPREAD_BY, turn.caller().account().id());
    (args.find(CONDITION).isEmpty() || args.has("listed") ? placed : placed.anywhere()).save(turn);
  }
}
