package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Direction;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** Makes a room in a direction, with the exits to and from it named for that direction. */
final class Tunnel implements Command {
  private static final Arg<List<Naming>> WAY = Arg.word("direction").map(Tunnel::exits);
  private static final Arg<Naming> ROOM = Arg.text("room").map(Naming::parse);

  @Override
  public Spec spec() {
    return Spec.named("tunnel")
        .also("tun")
        .needs(Rank.BUILDER)
        .switches("oneway", "teleport", "tel")
        .form(WAY, "=", ROOM)
        .form(WAY)
        .help(
            "Make a room in a compass direction, up, down, in or out, with the opposite exit back"
                + " unless /oneway. With /teleport, go there too.")
        .example("tunnel sw = The Orchard");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Naming> exits = args.get(WAY);
    RoomDigger.dig(
        turn,
        args.find(ROOM).orElse(Naming.parse("A New Room")),
        Optional.of(exits.get(0)),
        Optional.of(exits.get(1)).filter(back -> !args.has("oneway")),
        args.has("teleport") || args.has("tel"));
  }

  private static List<Naming> exits(String typed) {
    List<String> names =
        Direction.named(typed)
            .map(way -> List.of(way.word(), way.opposite().word()))
            .orElseGet(
                () ->
                    switch (Literals.fold(typed)) {
                      case "in", "i" -> List.of("in", "out");
                      case "out", "o" -> List.of("out", "in");
                      default ->
                          throw new Refusal(
                              Literals.quote(typed)
                                  + " is not a direction. Use one such as n, sw, up or in; dig"
                                  + " takes any name.");
                    });
    return names.stream().map(Naming::parse).toList();
  }
}
