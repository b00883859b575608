package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.local.backup.BackupRestorer;
import io.wispmud.local.cloud.Cdk;
import io.wispmud.local.cloud.Stacks;
import io.wispmud.local.host.OperatorEngine;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.Subcommand;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;

/**
 * {@code mud deploy}: creates or updates a game's stack on AWS. Everything that can be checked
 * locally is checked before any resource is created.
 */
@CommandLine.Command(name = "deploy", description = "Put the game on AWS, or upgrade it there.")
final class DeployCommand extends Subcommand implements Runnable {
  @CommandLine.Mixin StackOptions options = new StackOptions();
  @CommandLine.Mixin GameSetupOptions setup = new GameSetupOptions();

  @Override
  public void run() {
    InstallFolder home = InstallFolder.find();
    Registry registry = BridgedGame.registry(Map.of());
    String stack = options.name();
    setup.checkSettings(registry);
    setup.readWorld(home, registry);
    Stacks stacks = new Stacks();
    Optional<Map<String, String>> before = stacks.outputs(stack);
    Map<String, String> shape = options.over(before.orElse(Map.of()));
    say(
        (before.isPresent() ? "Updating" : "Creating")
            + " the stack "
            + stack
            + ". This takes some minutes.");

    Cdk cdk = new Cdk(home, home.root().resolve("target/deploy/" + stack));
    cdk.synthesise(shape);
    cdk.deploy(stacks, stack);

    Stacks.Game game = stacks.game(stack);
    if (options.domain != null && !options.domain.isEmpty()) {
      say("In your DNS, point " + options.domain + " at " + game.distribution() + ".");
    }
    BackupRestorer.checkFinished(game.deployment().store());
    setup.prepareAndOpen(
        home,
        registry,
        OperatorEngine.of(registry, game.deployment()),
        game.deployment().store(),
        game::url,
        game.telnet().map(address -> "telnet: " + address).stream().toList());
  }
}
