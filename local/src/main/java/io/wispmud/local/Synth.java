package io.wispmud.local;

import io.wispmud.local.process.Failure;
import io.wispmud.local.process.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** {@code mud synth}. The CDK app is a process of its own, so the game never loads its library. */
@CommandLine.Command(
    name = "synth",
    description = "Write the CloudFormation template and its assets.")
final class Synth implements Callable<Integer> {
  @CommandLine.Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write to. Default: cdk.out.")
  Path out = Path.of("cdk.out");

  @Override
  public Integer call() throws IOException, InterruptedException {
    try {
      Files.createDirectories(out);
    } catch (IOException e) {
      throw new Failure(out + " cannot be written. Give --out a folder that you may write to.", e);
    }
    Home home = Home.find();
    ProcessBuilder app =
        new ProcessBuilder(
            Home.java(),
            "-jar",
            home.cdkApp().toString(),
            out.toString(),
            home.lambdaJar().toString(),
            home.webClient().toString());
    return app.inheritIO().start().waitFor() == 0 ? 0 : 1;
  }
}
