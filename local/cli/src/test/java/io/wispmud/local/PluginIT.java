package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.plugins.Plugins;
import io.wispmud.engine.testing.Rig;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The example plugin as a jar, in the built program. */
class PluginIT {
  @TempDir Path scratch;
  private Path folder;
  private Map<String, String> environment;

  @BeforeEach
  void install() throws IOException {
    folder = Files.createDirectory(scratch.resolve("plugins"));
    environment = Map.of(Plugins.VARIABLE, folder.toString());
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "--create",
                    "--file",
                    folder.resolve("wishes.jar").toString(),
                    "-C",
                    Rig.home().resolve("example-plugin/target/classes").toString(),
                    "."))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"run --data data", "rehearse"})
  void itsCommandsAndItsFunctionWork(String host) throws IOException {
    try (MudProcess game = MudProcess.game(scratch, environment, host.split(" ", -1))) {
      SocketSeat root = game.joinAsOwner("Root");
      root.types("wish for rain", "inventory").saw("You are wishing for rain.");
      root.types(
          "script here = on('say', e => room.tell('The well knows of ' + plugins.wishes({last:"
              + " 1})))");
      root.types("say well?").saw("The well knows of rain");
    }
  }

  @Test
  void aJarThatIsDamagedOrNoPluginIsNamed() throws IOException {
    Files.writeString(folder.resolve("torn.jar"), "not a jar");
    assertThat(failure()).contains("torn.jar is not a jar");

    Files.delete(folder.resolve("torn.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("wishes.jar"))) {
      Files.delete(jar.getPath("io/wispmud/example/Wish.class"));
    }
    assertThat(failure()).contains("WishesPlugin", "io/wispmud/example/Wish");
  }

  @ParameterizedTest
  @CsvSource({"99.1, needs WispMUD 99.1.0 or later", "soon, must be a version"})
  void aPluginThatNeedsALaterVersionIsRefusedByName(String required, String reason)
      throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("wishes.jar"))) {
      Files.writeString(
          jar.getPath("META-INF/MANIFEST.MF"),
          "Manifest-Version: 1.0\nWispMUD-Requires: " + required + "\n");
    }
    assertThat(failure()).contains("wishes.jar", reason);
  }

  private String failure() throws IOException {
    try (MudProcess run = new MudProcess(scratch, environment, List.of("commands"))) {
      assertThat(run.exitStatus()).isOne();
      assertThat(run.output()).hasLineCount(1);
      return run.output();
    }
  }
}
