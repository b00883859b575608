package io.wispmud.local;

import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.text.English;
import io.wispmud.local.backup.BackupFile;
import io.wispmud.local.cloud.Stacks;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.process.Subcommand;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code mud backup}: writes every row of a game to one file. */
@CommandLine.Command(name = "backup", description = "Write a whole game to one file.")
final class BackupCommand extends Subcommand implements Runnable {
  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "The file to write. Only an earlier backup is written over.")
  Path file = Path.of("");

  @CommandLine.Option(
      names = "--table",
      paramLabel = "NAME",
      description = "A DynamoDB table that no stack names: a kept or a recovered one.")
  @Nullable String table;

  @CommandLine.Mixin TargetGameOptions target = new TargetGameOptions();

  @Override
  public void run() {
    expect(
        table == null || (target.data == null && target.stack == null),
        "Give --table without --data or --stack.");
    if (target.stack != null) {
      say("This is exact only if nobody is playing. See docs/deploy.md for one that always is.");
    }
    BackupFile backup = new BackupFile(file);
    if (Files.exists(file)) {
      try {
        backup.verify();
      } catch (CliFailure other) {
        throw new CliFailure(
            file + " exists, and is not a whole backup. Choose another name, or delete it.", other);
      }
    }
    try (ResourceScope lifetime = new ResourceScope()) {
      WholeStore store = table == null ? target.store(lifetime) : new Stacks().table(table);
      print(English.tally(backup.write(store, this::sayRows), "row") + " written to " + file);
    }
  }
}
