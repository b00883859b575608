package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.worldfile.Content;
import io.wispmud.local.process.Home;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine;

/** {@code mud world}. */
@CommandLine.Command(name = "world", description = "Work with world files.")
final class WorldFiles extends Subcommand {

  @CommandLine.Command(
      name = "check",
      description = "Report every fault in a world, or count what it has.")
  void check(
      @CommandLine.Parameters(paramLabel = "DIR", description = "The folder that holds world.yaml.")
          Path folder) {
    Content content = Home.find().readWorld(folder, BridgedGame.registry(Map.of()));
    print(content.summary());
  }
}
