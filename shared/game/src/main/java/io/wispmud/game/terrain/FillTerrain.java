package io.wispmud.game.terrain;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Point;
import io.wispmud.engine.things.Terrain;
import io.wispmud.engine.turn.Turn;
import java.util.stream.Stream;

/** Adds a layer to a terrain: a rectangle that is filled with copies of a template room. */
final class FillTerrain implements Command {
  private static final Arg<Point> FROM = TerrainEditing.point("x,y");
  private static final Arg<Point> TO = TerrainEditing.point("x,y");

  @Override
  public Spec spec() {
    return Spec.named("terrain/fill")
        .needs(Rank.BUILDER)
        .form(
            TerrainEditing.TERRAIN,
            "=",
            TerrainEditing.ROOM,
            "from",
            FROM,
            "to",
            TO,
            "size",
            TerrainEditing.SIZE)
        .form(TerrainEditing.TERRAIN, "=", TerrainEditing.ROOM, "from", FROM, "to", TO)
        .help(
            "Fill a rectangle of a terrain, new or old, with copies of a room. It lies over earlier"
                + " ones. With a size, each copy covers so many points each way.")
        .example("terrain/fill moor = here from 0,0 to 999,999");
  }

  @Override
  public void run(Turn turn, Args args) {
    Terrain terrain = args.get(TerrainEditing.TERRAIN);
    Terrain.Layer layer =
        Terrain.Layer.between(
            args.get(TerrainEditing.ROOM),
            args.get(FROM),
            args.get(TO),
            args.find(TerrainEditing.SIZE).orElse(1));
    TerrainEditing.save(
        turn,
        terrain,
        Stream.concat(terrain.layers().stream(), Stream.of(layer)).toList(),
        terrain.fixed());
  }
}
