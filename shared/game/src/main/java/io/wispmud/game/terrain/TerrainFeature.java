package io.wispmud.game.terrain;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import java.util.stream.Stream;

/** Registers the commands that build terrains, which are grids of rooms made from templates. */
public final class TerrainFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "terrain";
  }

  @Override
  public String title() {
    return "Building";
  }

  @Override
  public void register(Registry registry) {
    Stream.of(new ListTerrains(), new FillTerrain(), new FixTerrainRoom(), new RemoveFromTerrain())
        .forEach(registry::command);
  }
}
