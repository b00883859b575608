package io.wispmud.game.terrain;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Terrain;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.IntStream;

/** Takes a layer or a fixed room off a terrain. */
final class RemoveFromTerrain implements Command {
  private static final Arg<Integer> LAYER = Arg.number("layer");

  @Override
  public Spec spec() {
    return Spec.named("terrain/remove")
        .needs(Rank.BUILDER)
        .form(TerrainEditing.TERRAIN, "=", LAYER)
        .form(TerrainEditing.TERRAIN, "=", TerrainEditing.ROOM)
        .help("Take a layer, by its number, or a fixed room off a terrain.")
        .example("terrain/remove heath = 1");
  }

  @Override
  public void run(Turn turn, Args args) {
    Terrain terrain = args.get(TerrainEditing.TERRAIN);
    List<Terrain.Layer> layers =
        IntStream.range(0, terrain.layers().size())
            .filter(i -> i + 1 != args.find(LAYER).orElse(0))
            .mapToObj(terrain.layers()::get)
            .toList();
    List<Terrain.Fixed> fixed =
        terrain.fixed().stream()
            .filter(each -> !each.room().equals(args.find(TerrainEditing.ROOM).orElse("")))
            .toList();
    turn.require(
        layers.size() + fixed.size() < terrain.layers().size() + terrain.fixed().size(),
        "That terrain has no such layer or room. Type terrain to see what it has.");
    TerrainEditing.save(turn, terrain, layers, fixed);
  }
}
