package io.wispmud.game.resets;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds a thing to what this room restores at a reset ({@code reset/keep}), or removes it ({@code
 * reset/forget}).
 *
 * @param keeping true for {@code reset/keep}
 */
record KeepAtReset(boolean keeping) implements Command {
  private static final Arg<Portable> THING =
      Arg.of(
          "thing",
          (turn, typed) -> {
            if (Reach.buildable(turn).one(typed) instanceof Portable thing
                && thing.design().prototype() != null) {
              return thing;
            }
            throw new Refusal("A room can keep items and NPCs, and nothing else.");
          });

  @Override
  public Spec spec() {
    return keeping
        ? Spec.named("reset/keep")
            .needs(Rank.BUILDER)
            .form(THING)
            .help(
                "Have this room restore a thing at each reset. It keeps as many as are here now,"
                    + " each with what its field contents lists.")
            .example("reset/keep basket")
        : Spec.named("reset/forget")
            .needs(Rank.BUILDER)
            .form(THING)
            .help("Stop this room restoring a thing.")
            .example("reset/forget ferryman");
  }

  @Override
  public void run(Turn turn, Args args) {
    Place here = turn.here();
    turn.caller().mustBeAbleToEdit(here);
    Portable thing = args.get(THING);
    Room room =
        turn.definitions()
            .forEditing(Room.TYPE, here.room().id())
            .orElseThrow(() -> new Refusal("This room has been destroyed."));
    List<Stock> before = room.traits().get(Restocking.KEEPS);
    List<Stock> after = new ArrayList<>(before);
    after.removeIf(
        stock ->
            turn.world()
                    .prototypes()
                    .traits(stock.prototype())
                    .get(Fields.NAME)
                    .equals(thing.name())
                || stock.prototype().equals(thing.design().prototype()));
    if (keeping) {
      int count =
          Math.max(
              1,
              Portable.total(
                  here.floor().things().stream()
                      .filter(other -> other.name().equals(thing.name()))
                      .toList()));
      after.add(new Stock(requireNonNull(thing.design().prototype()), count));
      RoomReset reset = new RoomReset(turn, here, false);
      reset.startInterval();
      turn.reply(
          "This room now keeps "
              + English.count(count, thing.name())
              + ", and resets every "
              + turn.durations().format(reset.interval())
              + ".");
    } else {
      turn.require(after.size() < before.size(), "This room does not keep that.");
      turn.reply(Text.of("This room no longer keeps ").and(thing.mention()).and("."));
    }
    turn.definitions()
        .put(
            Room.TYPE,
            room.id(),
            room.with(room.traits().noting(Restocking.KEEPS, Stock.summed(after))));
  }
}
