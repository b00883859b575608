package io.wispmud.game.terrain;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Point;
import io.wispmud.engine.things.Terrain;
import io.wispmud.engine.turn.Turn;
import java.util.stream.Stream;

/** Places an ordinary room at a fixed point of a terrain. */
final class FixTerrainRoom implements Command {
  private static final Arg<Point> AT = TerrainEditing.point("x,y");

  @Override
  public Spec spec() {
    return Spec.named("terrain/fix")
        .needs(Rank.BUILDER)
        .form(
            TerrainEditing.TERRAIN, "=", TerrainEditing.ROOM, "at", AT, "size", TerrainEditing.SIZE)
        .form(TerrainEditing.TERRAIN, "=", TerrainEditing.ROOM, "at", AT)
        .help(
            "Stand a room on a terrain, or move it there. It gains exits to the cells round it,"
                + " wherever it has none of its own.")
        .example("terrain/fix heath = here at 5,5");
  }

  @Override
  public void run(Turn turn, Args args) {
    Terrain terrain = args.get(TerrainEditing.TERRAIN);
    Place room = turn.world().place(args.get(TerrainEditing.ROOM));
    turn.caller().mustBeAbleToEdit(room);
    room.cell()
        .map(cell -> cell.terrain().id())
        .ifPresent(
            other ->
                turn.require(
                    other.equals(terrain.id()),
                    "That room stands on the terrain " + other + " already."));
    Terrain.Fixed fixed =
        new Terrain.Fixed(room.id(), args.get(AT), args.find(TerrainEditing.SIZE).orElse(1));
    TerrainEditing.save(
        turn,
        terrain,
        terrain.layers(),
        Stream.concat(
                terrain.fixed().stream().filter(each -> !each.room().equals(room.id())),
                Stream.of(fixed))
            .toList());
  }
}
