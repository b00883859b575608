package io.wispmud.local;

import io.wispmud.engine.text.English;
import io.wispmud.local.backup.BackupFile;
import io.wispmud.local.process.Failure;
import io.wispmud.local.process.Lifetime;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;

/** {@code mud backup}. */
@CommandLine.Command(name = "backup", description = "Write a whole game to one file.")
final class Backup extends Subcommand implements Runnable {
  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "The file to write. Only an earlier backup is written over.")
  Path file = Path.of("");

  @CommandLine.Mixin Target target = new Target();

  @Override
  public void run() {
    BackupFile backup = new BackupFile(file);
    if (Files.exists(file)) {
      try {
        backup.verify();
      } catch (Failure other) {
        throw new Failure(
            file + " exists, and is not a whole backup. Choose another name, or delete it.", other);
      }
    }
    try (Lifetime lifetime = new Lifetime()) {
      print(
          English.tally(backup.write(target.store(lifetime), this::sayRows), "row")
              + " written to "
              + file);
    }
  }
}
