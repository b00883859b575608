package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RehearsalIT extends HostContract {
  @Override
  protected List<String> command(Path scratch) {
    return List.of("rehearse");
  }

  @Test
  void theFunctionsRunInProcessesOfTheirOwnFromTheArtifact() {
    assertThat(game.descendants())
        .filteredOn(child -> child.info().commandLine().orElse("").contains("lambda.jar"))
        .hasSize(3);
  }
}
