package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.engine.input.BatchRunner;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.worldfile.BatchFile;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.process.Subcommand;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** {@code mud world batch}: runs a file of building commands against a game. */
@CommandLine.Command(
    name = "batch",
    description = "Run a file of building commands, from the start room. The game may be running.")
final class WorldBatchCommand extends Subcommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "FILE", description = "A .ev file.")
  Path file = Path.of("");

  @CommandLine.Option(
      names = "--from",
      paramLabel = "N",
      description = "Go on from command N, where the last batch stopped.")
  int from = 1;

  @CommandLine.Mixin TargetGameOptions target = new TargetGameOptions();

  @Override
  public void run() {
    List<BatchFile.Line> commands = BatchFile.read(file, warning -> say(warning.toString()));
    expect(
        from >= 1 && from <= Math.max(1, commands.size()),
        "--from takes a number from 1 to " + commands.size() + ".");
    Registry registry = BridgedGame.registry(Map.of());
    try (ResourceScope lifetime = new ResourceScope()) {
      BatchRunner batch =
          new BatchRunner(
              target.turns(lifetime, registry, false),
              registry.dispatcher(),
              WorldCommand.identity(file));
      batch.begin(from > 1);
      for (int number = from; number <= commands.size(); number++) {
        BatchFile.Line command = commands.get(number - 1);
        say(
            number
                + "/"
                + commands.size()
                + " "
                + Literals.crop(Literals.oneLine(command.text()), 70));
        try {
          batch.run(command.text());
        } catch (Refusal refusal) {
          throw new CliFailure(
              command
                  + ": "
                  + refusal.getMessage()
                  + (number == 1
                      ? "\nNothing was done."
                      : "\nThe commands before it are done. Mend it, and go on with --from "
                          + number
                          + "."),
              refusal);
        }
      }
      print(English.tally(commands.size() - from + 1L, "command") + " run");
    }
  }
}
