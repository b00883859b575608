package io.wispmud.infrastructure;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import software.amazon.awscdk.App;
import software.amazon.awscdk.AppProps;

/**
 * The CDK app's entry point, which writes the cloud assembly. The {@code mud} program passes its
 * options as system properties.
 */
public final class Synthesis {
  private Synthesis() {}

  public static void main(String[] args) {
    try {
      App app = new App(AppProps.builder().outdir(option("out")).analyticsReporting(false).build());
      StackConfig options =
          new StackConfig(
              option("stack"),
              option("domain"),
              option("certificate"),
              option("email"),
              Integer.parseInt(option("budget")),
              Boolean.parseBoolean(option("dashboard")),
              Boolean.parseBoolean(option("portal")),
              Path.of(option("lambda")),
              Path.of(option("web")),
              Path.of(option("program")),
              Stream.of(option("plugins").split(File.pathSeparator))
                  .filter(jar -> !jar.isEmpty())
                  .map(Path::of)
                  .toList());
      GameStack stack = new GameStack(app, options);
      app.synth();
      System.out.println("template: " + Path.of(option("out"), stack.getTemplateFile()));
    } catch (RuntimeException e) {
      System.err.println(
          "The CDK could not write the template: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      System.exit(1);
    }
  }

  private static String option(String name) {
    return System.getProperty("wispmud." + name, "");
  }
}
