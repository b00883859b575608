package io.wispmud.game.rooms;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Lists the ways out. */
final class ListExits implements Command {
  @Override
  public Spec spec() {
    return Spec.named("exits").help("List the ways out of this room.").example("exits");
  }

  @Override
  public void run(Turn turn, Args args) {
    turn.reply(RoomView.exits(turn, turn.actor()));
    RoomView.updatePanel(turn, turn.actor());
  }
}
