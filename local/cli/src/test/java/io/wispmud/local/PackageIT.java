package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.testing.Rig;
import io.wispmud.local.process.InstallFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageIT {
  @TempDir Path scratch;

  private String run(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(scratch.toFile()).redirectErrorStream(true).start();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
    return output;
  }

  @Test
  void theArchiveStartsAGameOfOnesOwnOutsideTheCheckout() throws IOException {
    run(
        "tar",
        "-xzf",
        run(Rig.home().resolve("tools/package").toString(), "."),
        "--strip-components=1");
    assertThat(run("bin/mud", "new", "my game", "--name", "Moss: $1"))
        .contains("mud run --world 'my game'");
    assertThat(run("bin/mud", "bench", "--help")).contains("--players");
    try (Stream<Path> libraries = Files.list(scratch.resolve("app/lib"))) {
      assertThat(libraries.map(jar -> jar.getFileName().toString()))
          .isNotEmpty()
          .noneMatch(name -> name.matches("(?i).*(bench|histogram).*"));
    }
    InstallFolder home = new InstallFolder(scratch);
    assertThat(List.of(home.lambdaJar(), home.cdkApp(), home.webClient().resolve("index.html")))
        .allMatch(Files::isRegularFile);
    assertThat(MudProcess.run(scratch, 1, "new", "my game")).contains("not empty");

    try (MudProcess game =
        new MudProcess(
                scratch,
                Map.of(),
                List.of(scratch.resolve("bin/mud").toString()),
                List.of("run", "--port", "0", "--world", "my game", "--data", "my game/data"))
            .ready()) {
      SocketSeat ann = game.join("Ann");
      assertThat(ann.events("data").toString()).contains("Moss: $1");
      ann.types("look").saw("The First Room");
      assertThat(SocketSeat.get(game.page()).body()).contains("<script");
    }
  }
}
