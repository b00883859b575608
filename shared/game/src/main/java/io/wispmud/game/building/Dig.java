package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.turn.Turn;

/** Makes a room, and the exits to and from it. */
final class Dig implements Command {
  private static final Arg<Naming> ROOM = Arg.text("room").map(Dig::roomName);
  private static final Arg<Naming> THERE = RoomDigger.exitName("exit;alias");
  private static final Arg<Naming> BACK = RoomDigger.exitName("return exit;alias");

  @Override
  public Spec spec() {
    return Spec.named("dig")
        .needs(Rank.BUILDER)
        .switches("teleport", "tel")
        .form(ROOM, "=", THERE, ",", BACK)
        .form(ROOM, "=", THERE)
        .form(ROOM)
        .help("Make a room, with an exit to it and one back. With /teleport, go there too.")
        .example("dig Wine Cellar = trapdoor;trap, ladder")
        .example("dig/teleport Attic = up, down");
  }

  @Override
  public void run(Turn turn, Args args) {
    RoomDigger.dig(
        turn,
        args.get(ROOM),
        args.find(THERE),
        args.find(BACK),
        args.has("teleport") || args.has("tel"));
  }

  /**
   * Refuses a name with an = in it, so that a typo such as "dig Cellar =" does not become the
   * room's name.
   */
  private static Naming roomName(String typed) {
    if (typed.contains("=")) {
      throw new Refusal("Give the room's name before the =, and an exit's after it.");
    }
    return Naming.parse(typed);
  }
}
