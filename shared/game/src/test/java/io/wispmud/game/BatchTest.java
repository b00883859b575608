package io.wispmud.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.engine.input.BatchRunner;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.worldfile.BatchFile;
import io.wispmud.game.testing.TestGame;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private final TestGame game = new TestGame();
  private final BatchRunner batch =
      new BatchRunner(game.engine().turns(), game.registry().dispatcher(), "main");
  @TempDir Path folder;

  private List<BatchFile.Line> read(String text) throws IOException {
    return BatchFile.read(Files.writeString(folder.resolve("main.ev"), text), warning -> {});
  }

  @Test
  void aFileWithInsertsBuildsAnAreaUnseen() throws IOException {
    Rig.Chair ann = game.join("Ann");
    Files.createDirectory(folder.resolve("parts"));
    Files.writeString(
        folder.resolve("parts/things.ev"), "create/drop barrel\r\n", StandardCharsets.UTF_16);
    List<BatchFile.Line> lines =
        read(
            """
            # A cellar
            dig/teleport Cellar = down, up
            #
            desc here = Cold,
              and damp.

              Very damp.
            #INSERT parts.things
            @detail mould = Green.
            """);

    batch.begin(false);
    lines.forEach(line -> batch.run(line.text()));

    assertThat(lines).extracting(BatchFile.Line::number).containsExactly(2, 4, 1, 9);
    assertThat(ann.texts()).noneMatch(text -> text.contains("Batch"));
    ann.types("down")
        .saw("Cold, and damp.")
        .saw("Very damp.")
        .saw("You see a barrel.")
        .types("look mould");
  }

  @Test
  void aFileWithNoCommentsHasACommandOnEachLine() throws IOException {
    assertThat(read("dig A = a\n\ndig B = b\n"))
        .extracting(BatchFile.Line::text)
        .containsExactly("dig A = a", "dig B = b");
  }

  @Test
  void aBatchGoesOnWhereItStoppedThoughAnotherHasRun() {
    batch.begin(false);
    batch.run("north");
    new BatchRunner(game.engine().turns(), game.registry().dispatcher(), "other").begin(false);

    batch.begin(true);
    batch.run("desc here = Mown.");

    game.join("Ann").types("north").saw("Mown.");
  }

  @Test
  void aMissingOrCircularInsertIsFoundBeforeAnythingRuns() {
    assertThatThrownBy(() -> read("look\n#INSERT gone\n"))
        .hasMessageContaining("main.ev:2: There is no file");
    assertThatThrownBy(() -> read("#INSERT main\n")).hasMessageContaining("in a circle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"quit", "desc/edit here", "perm Ann = Owner", "public hello", "dig"})
  void whatIsNotBuildingIsRefused(String line) {
    game.join("Ann");
    batch.begin(false);

    assertThatThrownBy(() -> batch.run(line)).isInstanceOf(Refusal.class);
  }
}
