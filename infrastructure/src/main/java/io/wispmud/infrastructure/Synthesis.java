package io.wispmud.infrastructure;

import java.nio.file.Path;
import software.amazon.awscdk.App;
import software.amazon.awscdk.AppProps;

/** Writes the cloud assembly. Arguments: the folder to write, the Lambda jar, the web client. */
public final class Synthesis {
  private Synthesis() {}

  public static void main(String[] args) {
    try {
      App app = new App(AppProps.builder().outdir(args[0]).analyticsReporting(false).build());
      GameStack stack = new GameStack(app, "WispMud", Path.of(args[1]), Path.of(args[2]));
      app.synth();
      System.out.println("template: " + Path.of(args[0], stack.getTemplateFile()));
    } catch (RuntimeException e) {
      System.err.println(
          "The CDK could not write the template: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      System.exit(1);
    }
  }
}
