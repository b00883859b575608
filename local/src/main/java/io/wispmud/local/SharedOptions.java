package io.wispmud.local;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Options that several commands share. Wrong ones are blamed on the command that has them. */
abstract class SharedOptions extends Subcommand {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  CommandLine.Model.@Nullable CommandSpec owner;

  @Override
  final CommandLine line() {
    return requireNonNull(owner).commandLine();
  }
}
