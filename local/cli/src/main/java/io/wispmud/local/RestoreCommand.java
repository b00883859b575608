package io.wispmud.local;

import io.wispmud.engine.text.English;
import io.wispmud.local.backup.BackupFile;
import io.wispmud.local.backup.BackupRestorer;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.process.Subcommand;
import java.nio.file.Path;
import picocli.CommandLine;

/** {@code mud restore}: replaces a game's rows with those of a backup file. */
@CommandLine.Command(name = "restore", description = "Replace a game with a backup.")
final class RestoreCommand extends Subcommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
  Path file = Path.of("");

  @CommandLine.Option(names = "--force", description = "Replace a game that has data.")
  boolean force;

  @CommandLine.Mixin TargetGameOptions target = new TargetGameOptions();

  @Override
  public void run() {
    BackupFile backup = new BackupFile(file);
    long rows = backup.verify();
    try (ResourceScope lifetime = new ResourceScope()) {
      BackupRestorer.run(backup, target.storeToReplace(lifetime), force, this::sayRows);
    }
    print(English.tally(rows, "row") + " restored from " + file);
  }
}
