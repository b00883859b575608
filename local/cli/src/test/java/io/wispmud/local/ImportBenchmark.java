package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the import of two generated worlds, one ten times the size of the other. It runs only when
 * selected by name; see the docs.
 */
class ImportBenchmark {
  private static final int ROOMS_IN_AN_AREA = 100;
  private static final String TEXT =
      "The street runs on between shuttered houses, and the gutter down the middle\nof it carries yesterday's rain away towards the river.\n"
          .repeat(2);

  @TempDir Path scratch;

  @Test
  void importing() throws IOException {
    for (int rooms : List.of(1500, 15_000)) {
      Path folder = Files.createDirectory(scratch.resolve("areas" + rooms));
      for (int first = 1; first <= rooms; first += ROOMS_IN_AN_AREA) {
        Files.writeString(folder.resolve("part" + first + ".are"), area(first, rooms));
      }
      long began = System.nanoTime();
      MudProcess.run(scratch, 0, "world", "import", "areas" + rooms, "--out", "world" + rooms);
      System.out.printf("%d rooms, import: %.1f s%n", rooms, (System.nanoTime() - began) / 1e9);
      assertThat(scratch.resolve("world" + rooms + "/areas").toFile().list())
          .hasSize(rooms / ROOMS_IN_AN_AREA);
    }
  }

  /** Each room has four exits and a detail, and every fourth an armed NPC. */
  private static String area(int first, int last) {
    StringBuilder rooms = new StringBuilder("#ROOMS\n");
    StringBuilder mobiles = new StringBuilder("#MOBILES\n");
    StringBuilder objects = new StringBuilder("#OBJECTS\n");
    StringBuilder resets = new StringBuilder("#RESETS\n");
    for (int vnum = first; vnum < first + ROOMS_IN_AN_AREA; vnum++) {
      rooms.append("#%d\nStreet %<d~\n%s~\n0 0 1\n".formatted(vnum, TEXT));
      int[] beyond = {vnum + 10, vnum + 1, vnum - 10, vnum - 1};
      for (int way = 0; way < beyond.length; way++) {
        if (beyond[way] > 0 && beyond[way] <= last) {
          rooms.append("D%d\nMore street.\n~\n~\n0 -1 %d\n".formatted(way, beyond[way]));
        }
      }
      rooms.append("E\ngutter~\nIt is wet.\n~\nS\n");
      if (vnum % 4 == 0) {
        mobiles.append(
            "#%d\nporter~\na porter~\nA porter is here.\n~\n%s~\n3 0 0 S\n5 0 0 1d1+50 1d6+0\n10 0\n8 8 1\n"
                .formatted(vnum, TEXT));
        objects.append(
            "#%d\nhook~\na hook~\nA hook is here.~\n~\n5 0 8193\n0 1 6 11\n3 20 0\n"
                .formatted(vnum));
        resets.append("M 0 %d 1 %<d\nE 1 %<d 0 16\n".formatted(vnum));
      }
    }
    return "#AREA { 1 5} Wisp Streets~\n"
        + mobiles
        + "#0\n"
        + objects
        + "#0\n"
        + rooms
        + "#0\n"
        + resets
        + "S\n#$\n";
  }
}
