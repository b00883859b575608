package io.wispmud.local;

import io.wispmud.engine.text.English;
import io.wispmud.local.backup.BackupFile;
import io.wispmud.local.backup.Restoration;
import io.wispmud.local.process.Lifetime;
import java.nio.file.Path;
import picocli.CommandLine;

/** {@code mud restore}: replaces a game's rows with those of a backup file. */
@CommandLine.Command(name = "restore", description = "Replace a game with a backup.")
final class Restore extends Subcommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
  Path file = Path.of("");

  @CommandLine.Option(names = "--force", description = "Replace a game that has data.")
  boolean force;

  @CommandLine.Mixin Target target = new Target();

  @Override
  public void run() {
    BackupFile backup = new BackupFile(file);
    long rows = backup.verify();
    try (Lifetime lifetime = new Lifetime()) {
      Restoration.run(backup, target.storeToReplace(lifetime), force, this::sayRows);
    }
    print(English.tally(rows, "row") + " restored from " + file);
  }
}
