package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.testing.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineIT {
  @TempDir Path scratch;

  private String mud(int status, String... arguments) throws IOException {
    return MudProcess.run(scratch, status, arguments);
  }

  @Test
  void aPortOrAFolderInUseIsNamedAndTheGameThatHasItGoesOn() throws IOException {
    try (MudProcess first = MudProcess.game(scratch, Map.of(), "--data", "data")) {
      String port = String.valueOf(first.page().getPort());

      assertThat(mud(1, "run", "--data", "other", "--port", port))
          .contains(port, "already in use", "--port")
          .hasLineCount(1);
      assertThat(mud(1, "run", "--data", "data", "--port", "0"))
          .contains("in use by another process", "--data")
          .hasLineCount(1);
      first.joinAsOwner("Root");
      assertThat(first.output())
          .matches(
              """
              owner: log in and type: claim \\w{4}-\\w{4}-\\w{4}
              telnet: 127.0.0.1:\\d+
              ready: http://127.0.0.1:\\d+
              """);
    }
    try (MudProcess again = MudProcess.game(scratch, Map.of(), "--data", "data")) {
      assertThat(again.output()).doesNotContain("claim");
    }
  }

  @Test
  void aBrokenWorldIsExplainedAndLeavesTheGameUnfilled() throws IOException {
    Files.writeString(
        Files.createDirectory(scratch.resolve("broken")).resolve("world.yaml"),
        "name: Broken\nstart: no:where\n");

    assertThat(mud(1, "world", "check", "broken"))
        .startsWith("broken/world.yaml:2: There is no room");
    assertThat(mud(1, "run", "--data", "data", "--port", "0", "--world", "broken"))
        .startsWith("broken/world.yaml:2:");
    try (MudProcess game = MudProcess.game(scratch, Map.of(), "--data", "data")) {
      game.join("Ann").saw("The First Room");
    }
  }

  @Test
  void theVersionAndTheCommitAreShown() throws IOException {
    assertThat(mud(0, "--version"))
        .matches(
            "WispMUD \\d+\\.\\d+\\.\\d+\\S* \\(commit (\\p{XDigit}{7,}|unknown)(, with"
                + " changes)?\\)\n");
  }

  @Test
  void aSoundWorldIsCounted() throws IOException {
    assertThat(mud(0, "world", "check", Rig.home() + "/worlds/starter"))
        .matches("\\d+ areas, \\d+ rooms, \\d+ NPCs, \\d+ items, \\d+ quests\n");
  }

  @Test
  void aFileThatIsNoGameIsLeftAlone() throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectory(scratch.resolve("data")).resolve("game.db"),
            "precious ".repeat(100));

    assertThat(mud(1, "run", "--data", "data", "--port", "0")).contains("cannot be opened");
    assertThat(file).hasContent("precious ".repeat(100));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rnu                                    | Did you mean "run"
          world                                  | Missing required subcommand
          run --port 70000                       | 0 to 65535
          run --set reset.intervalMinutes=banana | whole number
          rehearse --set reset.intervalMinute=5  | Did you mean
          run --set nonsense                     | KEY=VALUE
          """)
  void aWrongCallExitsWithTwo(String call, String reason) throws IOException {
    assertThat(mud(2, call.split(" ", -1))).contains(reason, "--help");
  }

  @Test
  void theBenchmarkPrintsOnlyJson() throws IOException {
    JsonNode result =
        Json.tree(
            MudProcess.run(scratch, 0, "bench", "--json", "--players", "10", "--seconds", "0.2"));
    assertThat(result.properties()).extracting(Map.Entry::getKey).containsExactly("wisp");
    assertThat(result.path("wisp").properties())
        .extracting(Map.Entry::getKey)
        .containsExactly("commandsPerSecond", "p99Ms");
    // If the name were accepted, pip would fetch Evennia.
    Map<String, String> noIndex = Map.of("PIP_NO_INDEX", "1");
    assertThat(MudProcess.run(scratch, noIndex, 2, "bench", "--peer", "other")).contains("evennia");
  }
}
