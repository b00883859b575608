package io.wispmud.local.importing;

import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.worldfile.WorldContent;
import io.wispmud.engine.worldfile.WorldReader;
import io.wispmud.game.Features;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Imports area files into a folder, and loads the resulting world for a test to inspect or play.
 */
final class ImportedWorld {
  static final Path AREAS = Rig.home().resolve("local/importer/src/test/areas");

  final Path world;
  final Importer.Outcome outcome;

  ImportedWorld(Path world, Path... sources) {
    this.world = world;
    outcome = Importer.run(List.of(sources), world);
  }

  WorldContent content(Rig rig) {
    return WorldReader.read(world, Rig.home().resolve("worlds/common"), rig.registry().lexicon());
  }

  String summary() {
    return content(new Rig(new MemoryStore(), Features.standard())).summary();
  }

  Rig game() {
    Rig rig = new Rig(new MemoryStore(), Features.standard());
    content(rig).load(rig.engine().turns());
    return rig;
  }

  String yaml(String area) throws IOException {
    return Files.readString(world.resolve("areas/" + area + ".yaml"));
  }

  String report() throws IOException {
    return Files.readString(world.resolve(Importer.REPORT));
  }
}
