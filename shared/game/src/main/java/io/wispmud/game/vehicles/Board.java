package io.wispmud.game.vehicles;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.rooms.Leaving;
import java.util.List;
import java.util.Optional;

/** Gets into a vehicle that stands here. */
final class Board implements Command {
  private static final Arg<String> NAME = Arg.text("vehicle");

  @Override
  public Spec spec() {
    return Spec.named("board")
        .also("embark", "get on", "get in")
        .form()
        .form(NAME)
        .help("Get into a ferry, a train or another vehicle that stands here.")
        .example("board punt");
  }

  @Override
  public void run(Turn turn, Args args) {
    board(turn, args.find(NAME));
  }

  /** Treats {@code enter ferry} as boarding, if the room has no exit of that name. */
  static boolean byEntering(Turn turn, String line) {
    String name = Literals.fold(line).replaceFirst("^enter ", "");
    boolean meant =
        line.regionMatches(true, 0, "enter ", 0, "enter ".length())
            && turn.here().exits().stream().noneMatch(exit -> exit.words().contains(name))
            && Vehicle.near(turn, turn.here()).stream()
                .anyMatch(vehicle -> new Finder<>(List.of(vehicle.asDetail()), "").knows(name));
    if (meant) {
      board(turn, Optional.of(name));
    }
    return meant;
  }

  private static void board(Turn turn, Optional<String> named) {
    Place here = turn.here();
    List<Vehicle> near =
        Vehicle.near(turn, here).stream()
            .filter(
                vehicle ->
                    named.map(new Finder<>(List.of(vehicle.asDetail()), "")::knows).orElse(true))
            .toList();
    List<Vehicle> standing =
        near.stream().filter(vehicle -> vehicle.now(turn).standsAt(here)).toList();
    if (standing.isEmpty()) {
      throw new Refusal(
          near.stream()
              .flatMap(
                  vehicle ->
                      VehicleDescriptions.due(turn, vehicle, here)
                          .map(
                              wait ->
                                  vehicle.subject().and(" is not here. It is due in " + wait + "."))
                          .stream())
              .findFirst()
              .orElse(
                  Text.of(
                      named
                          .map(name -> "You do not see " + Literals.quote(name) + " here to board.")
                          .orElse("There is nothing here to board."))));
    }
    List<String> names =
        standing.stream().map(vehicle -> vehicle.asDetail().name()).distinct().toList();
    turn.require(names.size() == 1, "Which do you mean: " + String.join(", or ", names) + "?");
    Vehicle vehicle = standing.get(0);
    cross(turn, vehicle.inside(turn), "aboard", "board " + vehicle.asDetail().name());
  }

  /** Takes the actor into a vehicle or out of it, as both rooms' locks allow. */
  static void cross(Turn turn, Place to, String way, String command) {
    Exit gangway = Exit.makeshift(way, to.id(), command);
    turn.require(turn.access().mayBeIn(turn.actor(), to), "That is closed to you.");
    turn.caller().mustPass("leave", turn.here(), Text.of("Something holds you here."));
    turn.caller().mustPass("enter", to, Text.of("You are not let in."));
    turn.publish(new Leaving(turn.actor(), gangway));
    turn.move(turn.actor(), to, gangway);
  }
}
