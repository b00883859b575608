package io.wispmud.local;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.Subcommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code mud new}: creates a world folder from the empty world. */
@CommandLine.Command(name = "new", description = "Start a game of your own, from the empty world.")
final class NewGameCommand extends Subcommand implements Runnable {
  @CommandLine.Parameters(
      paramLabel = "DIR",
      description = "A new or empty folder, which will hold its world files.")
  Path folder = Path.of("");

  @CommandLine.Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The game's name. Default: the folder's.")
  @Nullable String name;

  @Override
  public void run() {
    String title =
        Literals.oneLine(
            name != null
                ? name
                : String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
    expect(
        !title.isEmpty() && Literals.length(title) <= Limits.NAME_CHARACTERS,
        "The game's name has 1 to "
            + Limits.NAME_CHARACTERS
            + " characters. Give one with --name.");
    try {
      mustBeEmpty();
      Path empty = InstallFolder.find().emptyWorld();
      Files.copy(empty.resolve("home.yaml"), folder.resolve("home.yaml"));
      Files.writeString(
          folder.resolve("world.yaml"),
          Files.readString(empty.resolve("world.yaml"))
              .replaceFirst(
                  "(?m)^name: .*", Matcher.quoteReplacement("name: " + Json.write(title))));
      Files.writeString(
          folder.resolve(".gitignore"),
          "/data/\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new CliFailure(folder + " cannot be written. Name a folder that you may write to.", e);
    }
    String path =
        folder.toString().matches("[\\w./-]+")
            ? folder.toString()
            : "'" + folder.toString().replace("'", "'\\''") + "'";
    print("To play it:                 mud run --world %1$s --data %1$s/data".formatted(path));
    print("After editing its files:    mud world load %1$s --data %1$s/data".formatted(path));
  }

  private void mustBeEmpty() throws IOException {
    try (Stream<Path> inside = Files.list(Files.createDirectories(folder))) {
      if (inside.anyMatch(file -> !file.getFileName().toString().startsWith("."))) {
        throw new CliFailure(folder + " is not empty. Name a new folder.");
      }
    }
  }
}
