package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.text.English;
import io.wispmud.local.backup.BackupFile;
import io.wispmud.local.backup.BackupRestorer;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.process.Subcommand;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine;

/** {@code mud restore}: replaces a game's rows with those of a backup file. */
@CommandLine.Command(name = "restore", description = "Replace a game with a backup.")
final class RestoreCommand extends Subcommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
  Path file = Path.of("");

  @CommandLine.Option(names = "--force", description = "Replace a game that has data.")
  boolean force;

  @CommandLine.Option(
      names = "--keep-unknown",
      description =
          "Also restore rows in formats that nothing installed knows, such as a removed plugin's.")
  boolean keepUnknown;

  @CommandLine.Mixin TargetGameOptions target = new TargetGameOptions();

  @Override
  public void run() {
    BackupFile backup = new BackupFile(file);
    Registry registry = BridgedGame.registry(Map.of());
    long rows = backup.verifyRestorable(registry.storage(), keepUnknown);
    try (ResourceScope lifetime = new ResourceScope()) {
      WholeStore store = target.storeToReplace(lifetime);
      BackupRestorer.run(backup, registry.storage(), store, force, this::sayRows);
      OpenGame game = target.over(store, registry);
      if (game.engine().hasWorld()) {
        game.upgrade(this::say).run(false);
      }
    }
    print(English.tally(rows, "row") + " restored from " + file);
  }
}
