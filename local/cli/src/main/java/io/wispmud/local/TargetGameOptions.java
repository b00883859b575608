package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.local.backup.BackupRestorer;
import io.wispmud.local.cloud.Stacks;
import io.wispmud.local.host.OperatorEngine;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.sqlite.DataFolder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose which game a command works on: a local data folder, or a stack. */
final class TargetGameOptions extends SharedOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder that holds the game. Default: data, beside the launcher.")
  @Nullable Path data;

  @Option(names = "--stack", paramLabel = "NAME", description = "The stack of a deployed game.")
  @Nullable String stack;

  private @Nullable Deployment deployed;

  /**
   * Opens the store of an existing game, which may be running. Fails if a restore into it was
   * interrupted.
   */
  WholeStore store(ResourceScope lifetime) {
    WholeStore store =
        deployment()
            .map(Deployment::store)
            .orElseGet(() -> lifetime.own(DataFolder.visit(folder())));
    BackupRestorer.checkFinished(store);
    return store;
  }

  /**
   * Opens a store in order to replace its contents. A data folder is created if it is missing, and
   * its game must not be running.
   */
  WholeStore storeToReplace(ResourceScope lifetime) {
    return deployment()
        .map(Deployment::store)
        .orElseGet(() -> lifetime.own(DataFolder.open(folder())).store());
  }

  <T> T inTurn(Function<Turn, T> rules) {
    try (ResourceScope lifetime = new ResourceScope()) {
      return turns(lifetime, BridgedGame.registry(Map.of()), false).call(rules);
    }
  }

  /**
   * Opens the game for an operator's turns, even while another process serves it. With {@code
   * begin}, a folder that has no game gets a new, empty one.
   */
  OpenGame open(ResourceScope lifetime, Registry registry, boolean begin) {
    return over(begin && isVacant() ? storeToReplace(lifetime) : store(lifetime), registry);
  }

  /** Like {@link #open}, for the game's store if that is open already. */
  OpenGame over(WholeStore store, Registry registry) {
    return new OpenGame(
        registry,
        store,
        deployment()
            .map(found -> OperatorEngine.of(registry, found))
            .orElseGet(() -> OperatorEngine.of(registry, store)));
  }

  Turns turns(ResourceScope lifetime, Registry registry, boolean begin) {
    return open(lifetime, registry, begin).engine().turns();
  }

  /** Whether the target is a data folder that has no game yet. */
  boolean isVacant() {
    return stack == null && !DataFolder.holdsGame(folder());
  }

  private Optional<Deployment> deployment() {
    expect(data == null || stack == null, "Give --data or --stack, not both.");
    if (stack != null && deployed == null) {
      deployed = new Stacks().game(stack).deployment();
    }
    return Optional.ofNullable(deployed);
  }

  private Path folder() {
    return Objects.requireNonNullElse(data, InstallFolder.find().data());
  }
}
