package io.wispmud.game.rooms;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Direction;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/**
 * Takes an exit with {@code go}, or an entrance with {@code enter}.
 *
 * @param entering true for {@code enter}
 */
record Go(boolean entering) implements Command {
  private static final Arg<Exit> WAY = Arg.of("exit", Go::find);

  @Override
  public Spec spec() {
    return entering
        ? Spec.named("enter")
            .form(WAY)
            .help("Go into something, such as a building or a bush.")
            .example("enter hatch")
        : Spec.named("go")
            .form(WAY)
            .form("to", WAY)
            .form("through", WAY)
            .help("Leave by an exit. Its name alone will do, and n is short for north.")
            .example("go north")
            .example("n");
  }

  @Override
  public void run(Turn turn, Args args) {
    take(turn, args.get(WAY), entering);
  }

  /**
   * Takes the exit that a line names, if any. This runs before the commands, so a command that is
   * added later cannot shadow an exit.
   */
  static boolean byExitName(Turn turn, String line) {
    Optional<Exit> exit = named(turn, line);
    exit.ifPresent(found -> take(turn, found, false));
    return exit.isPresent();
  }

  static boolean refuseDirection(Turn turn, String line) {
    if (Direction.named(line).isPresent()) {
      turn.require(
          turn.caller().character().isPresent(), "You are out of character. To play, type ic.");
      throw noWay(turn);
    }
    return false;
  }

  /**
   * Finds a usable exit by name. This runs for every line, so it checks locks and reads the room
   * beyond only after a name has matched.
   */
  private static Optional<Exit> named(Turn turn, String typed) {
    String word = Literals.fold(typed);
    return turn.here().exits().stream()
        .filter(exit -> exit.words().contains(word))
        .filter(turn.sight(turn.actor())::mayTake)
        .findFirst();
  }

  private static Exit find(Turn turn, String typed) {
    return named(turn, typed)
        .orElseGet(
            () -> {
              if (Direction.named(typed).isPresent()) {
                throw noWay(turn);
              }
              return new Finder<>(
                      turn.sight(turn.actor()).obviousExits(),
                      "There is no exit %s. Type exits to see the ways out.")
                  .one(typed);
            });
  }

  private static Refusal noWay(Turn turn) {
    return new Refusal(Text.of("You cannot go that way. ").and(RoomView.exits(turn, turn.actor())));
  }

  private static void take(Turn turn, Exit exit, boolean entering) {
    if (exit.get(ExitTraversal.ENTRANCE) && !entering) {
      throw new Refusal(
          Text.of("That is something to go into. Try: ").and(Text.link("enter " + exit.name())));
    }
    ExitTraversal.take(turn, turn.actor(), exit);
  }
}
