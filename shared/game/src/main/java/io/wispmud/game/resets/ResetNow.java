package io.wispmud.game.resets;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Resets a room, or an area in a series of turns, without waiting. */
final class ResetNow implements Command {
  static final TimerType<Progress> SWEEP = new TimerType<>("reset.area", Progress.class);

  private static final int ROOMS_AT_ONCE = 25;

  /** {@code after} is the id of the last room that is done. */
  record Progress(String area, String after) {}

  @Override
  public Spec spec() {
    return Spec.named("reset")
        .needs(Rank.BUILDER)
        .switches("area")
        .form()
        .form("here")
        .help(
            "Reset this room now, or with /area every room of its area: restore what it keeps, its"
                + " doors and its secrets, and clear litter if it is tidy.")
        .example("reset")
        .example("reset/area");
  }

  @Override
  public void run(Turn turn, Args args) {
    Place here = turn.here();
    if (args.has("area")) {
      turn.require(turn.caller().rights().hasArea(here.area()), Rights.REFUSAL);
      turn.reply("You reset the area " + here.area() + ".");
      turn.publish(new AreaReset(here.area()));
      sweep(turn, new Progress(here.area(), here.area() + ":"));
    } else {
      turn.caller().mustBeAbleToEdit(here);
      turn.reply("You reset " + here.name() + ".");
      new RoomReset(turn, here, true).run();
    }
  }

  static void sweep(Turn turn, Progress progress) {
    String done = progress.after();
    List<Room> rooms =
        turn.definitions().after(Room.TYPE, done, ROOMS_AT_ONCE).stream()
            .filter(room -> Ids.area(room.id()).equals(progress.area()))
            .toList();
    for (Room room : rooms) {
      if (done.equals(progress.after()) || turn.rows().spare() > 3 * RoomReset.ROWS_LEFT_FREE) {
        new RoomReset(turn, turn.world().place(room.id()), true).run();
        done = room.id();
      }
    }
    if (rooms.size() == ROOMS_AT_ONCE
        || (!rooms.isEmpty() && !rooms.get(rooms.size() - 1).id().equals(done))) {
      turn.timers().set(SWEEP, progress.area(), turn.now(), new Progress(progress.area(), done));
    }
  }
}
