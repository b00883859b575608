package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Makes another of something. */
final class Copy implements Command {
  private static final Arg<Workpiece> THING = Workpieces.editable("something");
  private static final Arg<Naming> NAMING = Arg.text("name;alias").map(Naming::parse);

  @Override
  public Spec spec() {
    return Spec.named("copy")
        .needs(Rank.BUILDER)
        .form(THING, "=", NAMING)
        .form(THING)
        .help(
            "Make another of an item or an NPC, without what has been put into it; of a room,"
                + " without its exits; or of an exit, under a new name. Later edits to one do not"
                + " reach the other.")
        .example("copy lantern = spare lantern");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece piece = args.get(THING);
    Thing thing = piece instanceof ThingPiece own ? own.thing() : null;
    UnaryOperator<Traits> named =
        traits ->
            args.find(NAMING)
                .map(naming -> naming.applyTo(traits.without(Fields.ALIASES)))
                .orElse(traits);
    if (thing instanceof Portable portable) {
      Traits traits =
          portable
              .original()
              .map(Prototype::traits)
              .orElseGet(
                  () ->
                      Optional.ofNullable(portable.design().prototype())
                          .map(parent -> Placing.child(turn, parent))
                          .orElseGet(portable.design()::traits));
      turn.narrate(
          Create.CREATES.with(
              "thing",
              Placing.make(
                  turn,
                  portable.sort(),
                  named.apply(traits.with(Fields.NAME, portable.name())),
                  portable.holder().carrier().isEmpty())));
    } else if (thing instanceof Place place) {
      Place copy = RoomDigger.define(turn, named.apply(place.room().traits().without(Room.EXITS)));
      turn.reply(
          "You copy "
              + place.name()
              + " as "
              + copy.name()
              + " ("
              + copy.id()
              + "). No exit leads there yet.");
    } else if (thing instanceof Exit exit && args.find(NAMING).isPresent()) {
      turn.caller().mustBeAbleToEdit(turn.here());
      Exit copy =
          new Exit(
              args.get(NAMING).name(),
              exit.traits().noting(Fields.ALIASES, args.get(NAMING).aliases()));
      new ThingPiece(turn, turn.here()).editRoom(room -> room.with(copy));
      turn.reply(Text.of("You open ").and(copy.mention()).and("."));
    } else {
      throw new Refusal(
          "You can copy an item, an NPC, a room, or with a new name an exit. For a prototype, type:"
              + " prototype <name>:<its id>");
    }
  }
}
