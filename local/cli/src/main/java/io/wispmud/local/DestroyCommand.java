package io.wispmud.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.local.cloud.Stacks;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.Subcommand;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** {@code mud destroy}: deletes a game's stack from AWS, but keeps its DynamoDB table. */
@CommandLine.Command(name = "destroy", description = "Take the game off AWS. Its table is kept.")
final class DestroyCommand extends Subcommand implements Callable<Integer> {
  @CommandLine.Option(
      names = "--stack",
      paramLabel = "NAME",
      description = "The stack. Default: WispMud.")
  String stack = StackOptions.USUAL;

  @CommandLine.Option(names = "--yes", description = "Do not ask.")
  boolean yes;

  @Override
  public Integer call() throws IOException {
    Stacks stacks = new Stacks();
    String table = stacks.outputsOfExisting(stack).getOrDefault("Table", "(none was finished)");
    String kept =
        "the table "
            + table
            + ", which is billed for its storage; any Discord token in Parameter Store; the"
            + " CDKToolkit stack";
    if (!yes) {
      say("This takes the game off AWS, and keeps " + kept + ".");
      say("To go on, type " + stack + ":");
      if (!stack.equals(new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine())) {
        throw new CliFailure(
            "Nothing was destroyed. Type the stack's name when asked, or add --yes.");
      }
    }
    say("Deleting the stack " + stack + ". This takes some minutes.");
    stacks.delete(stack);
    print("kept: " + kept);
    say(
        "A later deploy starts a new table. To get this game back: ./mud backup FILE --table "
            + table);
    return 0;
  }
}
