package io.wispmud.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Spelling;
import io.wispmud.engine.version.ThisBuild;
import io.wispmud.engine.worldfile.BrokenWorld;
import io.wispmud.local.process.CliFailure;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import software.amazon.awssdk.core.exception.SdkException;

/**
 * The entry point of the {@code mud} program. It exits with 0 on success, 1 on failure, and 2 on a
 * usage error.
 */
@CommandLine.Command(
    name = "mud",
    description = "WispMUD, a multi-user text game server. With no command, it runs the game.",
    subcommands = {
      RunCommand.class,
      NewGameCommand.class,
      RehearseCommand.class,
      SynthCommand.class,
      DeployCommand.class,
      DestroyCommand.class,
      WorldCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      UpgradeCommand.class,
      AdminCommand.class,
      PortalCommand.class,
      CommandReferenceCommand.class,
      CostCommand.class
    },
    footer = {
      "In a checkout, also:",
      "  test      Set up what the tests need, then run every check and test.",
      "            With --quick, only the linters and the unit tests; with NAME, one test.",
      "  package   Make an archive that needs only Java."
    })
public final class Mud {
  private static final Logger LOG = LoggerFactory.getLogger(Mud.class);
  private static final int FAILED = 1;
  private static final int WRONG_CALL = 2;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @CommandLine.Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version and the commit.")
  boolean version;

  private Mud() {}

  public static void main(String[] args) {
    List<String> words = new ArrayList<>(List.of(args));
    if (words.equals(List.of("help"))) {
      words.set(0, "--help");
    } else if (words.isEmpty()
        || (words.get(0).startsWith("-") && !words.get(0).matches("-h|--help|-V|--version"))) {
      words.add(0, "run");
    }
    try {
      System.exit(commandLine(words.get(0)).execute(words.toArray(String[]::new)));
    } catch (CliFailure failure) {
      System.err.println(failure.getMessage());
      System.exit(FAILED);
    }
  }

  private static CommandLine commandLine(String firstWord) {
    CommandLine mud = new CommandLine(new Mud());
    mud.getCommandSpec().version(ThisBuild.description());
    return mud.addSubcommand(
            BenchLoader.NAME, BenchLoader.subcommand(firstWord.equals(BenchLoader.NAME)))
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(System.out, true, UTF_8))
        .setErr(new PrintWriter(System.err, true, UTF_8))
        .setParameterExceptionHandler((wrong, typed) -> wrongCall(wrong))
        .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, command));
  }

  private static int wrongCall(CommandLine.ParameterException wrong) {
    PrintWriter err = wrong.getCommandLine().getErr();
    Set<String> commands = wrong.getCommandLine().getSubcommands().keySet();
    if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()
        && !commands.isEmpty()) {
      String typed = unmatched.getUnmatched().get(0);
      err.println(
          "There is no command "
              + Literals.quote(typed)
              + ". "
              + Spelling.suggest(
                  typed, commands, "There are: " + String.join(", ", commands) + "."));
    } else {
      err.println(
          Literals.oneLine(String.valueOf(wrong.getMessage())).replace("option option", "option"));
      CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
    }
    err.println("See: ./" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return WRONG_CALL;
  }

  private static int failed(Exception fault, CommandLine command) {
    if (fault instanceof CliFailure
        || fault instanceof BrokenWorld
        || fault instanceof StoreFailure
        || fault instanceof Refusal) {
      command.getErr().println(fault.getMessage());
    } else if (fault instanceof SdkException) {
      command.getErr().println("AWS did not do it: " + fault.getMessage());
    } else {
      LOG.debug("Unexpected fault", fault);
      command
          .getErr()
          .println(
              "That failed in a way that was not foreseen: "
                  + fault
                  + "\n"
                  + "To report it, run it again with"
                  + " JAVA_OPTS=-Dorg.slf4j.simpleLogger.log.io.wispmud=debug");
    }
    return FAILED;
  }
}
