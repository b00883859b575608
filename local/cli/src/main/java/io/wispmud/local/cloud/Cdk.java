package io.wispmud.local.cloud;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.plugins.Plugins;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.InstallFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Runs the CDK app and the CDK's command line as child processes, so that the game loads neither.
 */
public record Cdk(InstallFolder home, Path assembly) {
  private static final String CLI = "aws-cdk@2.1149.0";

  /** Writes the cloud assembly, given the app's options by name. */
  public void synthesise(Map<String, String> options) {
    try {
      Files.createDirectories(assembly);
    } catch (IOException e) {
      throw new CliFailure(
          assembly + " cannot be written. Choose a folder that you may write to.", e);
    }
    Map<String, Object> all = new TreeMap<>(options);
    all.putAll(
        Map.of(
            "out",
            assembly,
            "lambda",
            home.lambdaJar(),
            "web",
            home.webClient(),
            "program",
            home.program()));
    all.put(
        "plugins",
        Plugins.installed().jars().stream()
            .map(Path::toString)
            .collect(joining(File.pathSeparator)));
    List<String> command = new ArrayList<>(List.of(InstallFolder.java()));
    all.forEach((name, value) -> command.add("-Dwispmud." + name + "=" + value));
    command.addAll(List.of("-jar", home.cdkApp().toString()));
    run(command, Map.of(), "The template was not written.");
  }

  /** Deploys the assembly, after preparing the account and region for the CDK if need be. */
  public void deploy(Stacks stacks, String stack) {
    if (!stacks.isBootstrapped()) {
      cli(stacks, "bootstrap");
    }
    cli(stacks, "deploy", stack, "--require-approval", "never");
  }

  private void cli(Stacks stacks, String... words) {
    List<String> command = new ArrayList<>(List.of("npx", "--yes", CLI));
    command.addAll(List.of(words));
    command.addAll(List.of("--app", assembly.toString(), "--no-notices"));
    Map<String, String> environment = new HashMap<>(stacks.environment());
    environment.put("CDK_DISABLE_CLI_TELEMETRY", "true");
    run(command, environment, "cdk " + words[0] + " failed. The game's data is untouched.");
  }

  private static void run(List<String> command, Map<String, String> environment, String failed) {
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().putAll(environment);
    try {
      if (builder.start().onExit().join().exitValue() != 0) {
        throw new CliFailure(failed + " The reason is above.");
      }
    } catch (IOException e) {
      throw new CliFailure(command.get(0) + " cannot be run. Install Node.js with npm.", e);
    }
  }
}
