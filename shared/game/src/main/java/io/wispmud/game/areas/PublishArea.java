package io.wispmud.game.areas;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.turn.Turn;
import java.util.Locale;

/** Opens an area to players or, if {@code open} is false, makes it a draft again. */
record PublishArea(boolean open) implements Command {
  private static final Arg<String> ID =
      Arg.word("id").map(typed -> Ids.check(typed.toLowerCase(Locale.ROOT)));

  @Override
  public Spec spec() {
    Spec spec =
        Spec.named(open ? "area/publish" : "area/draft").needs(Rank.BUILDER).form().form(ID);
    return open
        ? spec.help("Open this area, or another, to players.").example("area/publish annex")
        : spec.help(
                "Close this area, or another, to all but its builders. Others who are in it go home"
                    + " within a minute.")
            .example("area/draft annex");
  }

  @Override
  public void run(Turn turn, Args args) {
    String id = args.find(ID).orElseGet(turn.here()::area);
    Area area =
        turn.definitions()
            .forEditing(Area.TYPE, id)
            .orElseThrow(() -> new Refusal("There is no area " + id + ". Type area for the list."));
    turn.require(turn.caller().rights().hasArea(id), Rights.REFUSAL);
    turn.definitions().put(Area.TYPE, id, new Area(id, area.traits().noting(Area.DRAFT, !open)));
    turn.reply(
        area.name()
            + (open ? " is open to players." : " is a draft, which only its builders can reach."));
  }
}
