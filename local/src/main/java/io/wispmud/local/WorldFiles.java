package io.wispmud.local;

import static java.util.Objects.requireNonNull;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.worldfile.Content;
import io.wispmud.local.process.Home;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code mud world}. */
@CommandLine.Command(name = "world", description = "Work with world files.")
final class WorldFiles {
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Command(
      name = "check",
      description = "Report every fault in a world, or count what it has.")
  void check(
      @CommandLine.Parameters(paramLabel = "DIR", description = "The folder that holds world.yaml.")
          Path folder) {
    Content content = Home.find().readWorld(folder, BridgedGame.registry(Map.of()));
    requireNonNull(spec).commandLine().getOut().println(content.summary());
  }
}
