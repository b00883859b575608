package io.wispmud.game.rooms;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;

/** Shows a room's own help. */
final class HelpHere implements Command {
  @Override
  public Spec spec() {
    return Spec.named("help here")
        .help("Read about what can be done in this room.")
        .example("help here");
  }

  @Override
  public void run(Turn turn, Args args) {
    Place here = turn.here();
    Prose text = here.get(AppearanceFields.HELP);
    turn.reply(
        text.isEmpty()
            ? Text.of("There is no special help for this place. Try look, search and exits.")
            : turn.recite(text).of(here, here).readBy(turn.actor()));
  }
}
