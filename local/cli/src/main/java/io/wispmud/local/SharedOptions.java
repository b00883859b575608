package io.wispmud.local;

import static java.util.Objects.requireNonNull;

import io.wispmud.local.process.Subcommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * The base of the picocli mixins that several commands share. A usage error is reported against the
 * command that includes the mixin.
 */
abstract class SharedOptions extends Subcommand {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  CommandLine.Model.@Nullable CommandSpec owner;

  @Override
  protected final CommandLine line() {
    return requireNonNull(owner).commandLine();
  }
}
