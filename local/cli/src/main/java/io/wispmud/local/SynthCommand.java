package io.wispmud.local;

import io.wispmud.local.cloud.Cdk;
import io.wispmud.local.process.InstallFolder;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine;

/** {@code mud synth}: writes the CloudFormation template and its assets, without deploying. */
@CommandLine.Command(
    name = "synth",
    description = "Write the CloudFormation template and its assets.")
final class SynthCommand implements Runnable {
  @CommandLine.Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write to. Default: cdk.out.")
  Path out = Path.of("cdk.out");

  @CommandLine.Mixin StackOptions options = new StackOptions();

  @Override
  public void run() {
    new Cdk(InstallFolder.find(), out).synthesise(options.over(Map.of()));
  }
}
