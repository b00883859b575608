package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.testing.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorldCommandsIT {
  @TempDir Path scratch;

  private String mud(int status, String... arguments) throws IOException {
    return MudProcess.run(scratch, status, arguments);
  }

  @Test
  void aRunningGameIsBuiltByBatchExportedAndLoaded() throws IOException {
    Path batch =
        Files.writeString(
            scratch.resolve("cellar.ev"), "dig/tel Cellar = down, up\n#\ndesc unicorn = Cold.\n");
    try (MudProcess game = MudProcess.game(scratch, Map.of(), "--data", "data")) {
      SocketSeat root = game.joinAsOwner("Root");

      assertThat(mud(1, "world", "batch", "cellar.ev", "--data", "data"))
          .contains("1/2 dig", "cellar.ev:3: You do not see", "--from 2");
      Files.writeString(batch, Files.readString(batch).replace("unicorn", "here"));
      mud(0, "world", "batch", "cellar.ev", "--data", "data", "--from", "2");
      root.types("down").saw("Cold.");

      mud(0, "world", "export", "out", "--data", "data");
      Path area = scratch.resolve("out/areas/home.yaml");
      Files.writeString(area, Files.readString(area).replace("Cold.", "Warm."));
      root.types("desc here = Damp.");
      assertThat(mud(1, "world", "load", "out", "--data", "data"))
          .contains("~ room home:cellar: description (edited in the game by Root)", "--force");
      root.types("look").saw("Damp.");

      assertThat(mud(0, "world", "load", "out", "--data", "data", "--force"))
          .contains("0 added, 1 changed, 0 removed");
      root.types("look").saw("Warm.");
    }
  }

  @Test
  void anImportNamesWhatItCannotReadAndStillWritesTheRest() throws IOException {
    Files.writeString(scratch.resolve("torn.are"), "#AREA Torn~\n#ROOMS\n#1\nA~\nB~\nzero\n");
    String areas = Rig.home().resolve("local/importer/src/test/areas/tba").toString();

    assertThat(mud(1, "world", "import", areas, "torn.are", "--out", "kilns"))
        .contains(
            "torn.are:6: Expected the room's zone",
            "1 areas, 2 rooms, 1 NPCs, 2 items, 0 quests",
            "1 file could not be read");
  }
}
