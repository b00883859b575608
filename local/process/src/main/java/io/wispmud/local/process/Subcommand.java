package io.wispmud.local.process;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The base of commands and option mixins, with their methods for output and usage errors. */
public abstract class Subcommand {
  private static final int ROWS_BETWEEN_REPORTS = 10_000;

  @CommandLine.Spec protected CommandLine.Model.@Nullable CommandSpec spec;

  /** Prints a result to standard output, which scripts read. Progress goes to {@link #say}. */
  protected final void print(String line) {
    line().getOut().println(line);
  }

  protected final void say(String progress) {
    line().getErr().println(progress);
  }

  protected final void sayRows(long done) {
    if (done % ROWS_BETWEEN_REPORTS == 0) {
      say(done + " rows so far");
    }
  }

  /** Ends the command with a usage error unless the condition holds. */
  protected final void expect(boolean condition, String otherwise) {
    if (!condition) {
      throw new CommandLine.ParameterException(line(), otherwise);
    }
  }

  protected CommandLine line() {
    return requireNonNull(spec).commandLine();
  }
}
