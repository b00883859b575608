package io.wispmud.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.engine.text.English;
import io.wispmud.engine.turn.Lexicon;
import io.wispmud.engine.turn.Turns;
import io.wispmud.engine.worldfile.WorldContent;
import io.wispmud.engine.worldfile.WorldProblem;
import io.wispmud.engine.worldfile.WorldSchemas;
import io.wispmud.engine.worldfile.WorldSnapshot;
import io.wispmud.engine.worldfile.WorldWriter;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.process.Subcommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import picocli.CommandLine;

/**
 * {@code mud world}: groups the commands for world files, and implements check, export and schema.
 */
@CommandLine.Command(
    name = "world",
    description = "Work with world files.",
    subcommands = {
      WorldLoadCommand.class,
      WorldImportCommand.class,
      WorldBatchCommand.class,
      WorldFieldsCommand.class
    })
final class WorldCommand extends Subcommand {
  static final String FOLDER = "The folder that holds world.yaml.";

  @CommandLine.Command(
      name = "check",
      description = "Report every fault in a world, or count what it has.")
  void check(
      @CommandLine.Parameters(paramLabel = "DIR", description = FOLDER) Path folder,
      @CommandLine.Option(
              names = "--strict",
              description = "Fail on warnings too, such as an unreachable room.")
          boolean strict) {
    WorldContent content = InstallFolder.find().readWorld(folder, BridgedGame.registry(Map.of()));
    WorldProblem.lines(content.warnings()).forEach(this::say);
    if (strict && !content.warnings().isEmpty()) {
      throw new CliFailure(
          "The world has " + English.tally(content.warnings().size(), "warning") + ".");
    }
    print(content.summary());
  }

  @CommandLine.Command(
      name = "export",
      description = "Write a game's world as files. The game may be running.")
  void export(
      @CommandLine.Parameters(
              paramLabel = "DIR",
              description = "A new folder, or that of an earlier export.")
          Path folder,
      @CommandLine.Option(
              names = "--force",
              description = "Set aside, as .old, the YAML files there that no export wrote.")
          boolean force,
      @CommandLine.Mixin TargetGameOptions target) {
    Registry registry = BridgedGame.registry(Map.of());
    try (ResourceScope lifetime = new ResourceScope()) {
      Turns turns = target.turns(lifetime, registry, false);
      WorldSnapshot game = WorldSnapshot.of(turns);
      if (!game.hasWorld()) {
        throw new CliFailure("This game has no world yet. Run it, or load one, first.");
      }
      new WorldWriter(game, InstallFolder.find().readCommon(registry))
          .write(folder, force)
          .forEach(old -> say("A file with edits of your own is set aside as " + old));
      game.noteExported(turns, identity(folder));
      print(
          new WorldContent(List.copyOf(game.definitions().values()), Set.of(), Set.of(), List.of())
              .summary());
    }
  }

  @CommandLine.Command(
      name = "schema",
      description = "Print the JSON Schema of an area file, for an editor's completion.")
  void schema(
      @CommandLine.Option(names = "--world", description = "That of world.yaml instead.")
          boolean world) {
    Lexicon lexicon = BridgedGame.registry(Map.of()).lexicon();
    print((world ? WorldSchemas.world(lexicon) : WorldSchemas.area(lexicon)).stripTrailing());
  }

  /**
   * Returns a hash of the real path, which identifies a folder or file without storing a local path
   * in the game.
   */
  static String identity(Path folder) {
    try {
      return UUID.nameUUIDFromBytes(folder.toRealPath().toString().getBytes(UTF_8)).toString();
    } catch (IOException e) {
      throw new CliFailure(folder + " cannot be read. Check its permissions.", e);
    }
  }
}
