package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Commands;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Cell;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Creates rooms and exits, for commands such as dig, tunnel and {@code @open}. */
final class RoomDigger {
  private RoomDigger() {}

  static Arg<Naming> exitName(String label) {
    return Arg.text(label)
        .map(
            typed -> {
              if (typed.contains(",") || typed.contains("=")) {
                throw new Refusal("Give one exit, or two with a comma between them.");
              }
              return Naming.parse(typed);
            });
  }

  /** Makes a room in the builder's present area, and the exits to and from it. */
  static void dig(
      Turn turn, Naming naming, Optional<Naming> there, Optional<Naming> back, boolean goThere) {
    Place here = turn.here();
    Place dug = define(turn, naming.applyTo(Traits.NONE));
    Optional<Exit> out = there.map(name -> open(turn, here, name, dug));
    Optional<Exit> in = back.map(name -> open(turn, dug, name, here));
    turn.reply(
        Text.of("You dig " + dug.name() + " (" + dug.id() + "). ")
            .and(
                out.map(exit -> Text.of("The way there is ").and(exit.mention()))
                    .orElse(Text.of("No exit leads there")))
            .and(
                in.map(exit -> ", and the way back is " + exit.name() + ".")
                    .orElse(", and none leads back.")));
    if (goThere) {
      turn.move(turn.actor(), dug, null);
    }
  }

  static Place define(Turn turn, Traits traits) {
    String id = turn.workshop().unusedId(Room.TYPE, turn.here().area(), traits.get(Fields.NAME));
    turn.definitions()
        .put(Room.TYPE, id, new Room(id, traits.with(Fields.MAKER, turn.caller().account().id())));
    return turn.world().place(id);
  }

  static Exit open(Turn turn, Place from, Naming naming, Place to) {
    turn.require(
        turn.caller().rights().mayEdit(from, from),
        "You may not add an exit to "
            + from.name()
            + ". Dig a room of your own with dig/teleport and a name, start an area with"
            + " area/create, or ask an Admin to grant you this one.");
    turn.require(
        !Cell.isId(from.id()),
        "A terrain's cells share their template, so one cannot have an exit of its own. Stand a"
            + " room there with terrain/fix.");
    Exit exit = Exit.of(naming.name(), naming.aliases(), to.id());
    new ThingPiece(turn, from).editRoom(room -> room.with(exit));
    return exit;
  }

  /**
   * Refuses an edit that names an exit after a command. Exits are matched first, so it would hide
   * the command.
   */
  static void guard(Turn turn, Redefined event, Commands commands) {
    if (!event.loading()) {
      List<String> old = event.before(Room.class).stream().flatMap(RoomDigger::words).toList();
      event.after(Room.class).stream()
          .flatMap(RoomDigger::words)
          .filter(word -> !old.contains(word))
          .forEach(
              word ->
                  turn.require(
                      !commands.isWholeCommand(word),
                      "An exit called "
                          + Literals.quote(word)
                          + " would hide the command of that name. Choose another."));
    }
  }

  private static Stream<String> words(Room room) {
    return room.exits().stream().flatMap(exit -> exit.words().stream());
  }
}
