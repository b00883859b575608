package io.wispmud.local;

import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.InstallFolder;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Loads {@code mud bench} from a jar of its own, so that a server carries none of its code. */
final class BenchLoader {
  static final String NAME = "bench";
  private static final String COMMAND = "io.wispmud.local.bench.BenchCommand";

  private BenchLoader() {}

  /** Returns the real command if it is to be run, and otherwise only its line in the help. */
  static CommandLine subcommand(boolean toRun) {
    CommandLine command =
        new CommandLine(
            toRun
                ? load(InstallFolder.find().benchmark())
                : CommandLine.Model.CommandSpec.create());
    command
        .getCommandSpec()
        .usageMessage()
        .description("Load a scratch game over real sockets, and report how it does.");
    return command;
  }

  private static Object load(Path folder) {
    try (Stream<Path> libraries = Files.list(folder.resolve("lib"))) {
      List<URL> jars = new ArrayList<>();
      for (Path jar : Stream.concat(Stream.of(folder.resolve("bench.jar")), libraries).toList()) {
        jars.add(jar.toUri().toURL());
      }
      return new URLClassLoader(jars.toArray(URL[]::new), BenchLoader.class.getClassLoader())
          .loadClass(COMMAND)
          .getConstructor()
          .newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new CliFailure(
          "The benchmark is missing from " + folder + ". Build or unpack WispMUD again.", e);
    }
  }
}
