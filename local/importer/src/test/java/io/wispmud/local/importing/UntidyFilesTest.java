package io.wispmud.local.importing;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.Features;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UntidyFilesTest {
  @TempDir Path in;
  @TempDir Path out;

  private static String text(String name) throws IOException {
    return Files.readString(ImportedWorld.AREAS.resolve(name));
  }

  private ImportedWorld of(String text) throws IOException {
    return new ImportedWorld(out, Files.writeString(in.resolve("causeway.are"), text));
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, CRLF", "UTF-8, LFCR", "UTF-8, CR", "UTF-16, CRLF"})
  void howItWasSavedMakesNoDifference(String charset, String ending) throws IOException {
    String usual = of(text("causeway.are")).yaml("causeway");
    Path file =
        Files.writeString(
            in.resolve("causeway.are"),
            text("causeway.are").replace("\n", ending.replace("CR", "\r").replace("LF", "\n")),
            Charset.forName(charset));

    assertThat(new ImportedWorld(out, file).yaml("causeway"))
        .isEqualTo(usual)
        .contains("Bjørn St{rk", "level: 3", "aggressive: true", "wanders: 30%");
  }

  @Test
  void endMarksMayBeMissing() throws IOException {
    String usual = of(text("causeway.are")).yaml("causeway");
    assertThat(of(text("causeway.are").replaceAll("(?m)^(#0|S|#\\$)\n", "")).yaml("causeway"))
        .isEqualTo(usual);
  }

  @Test
  void aFileIsKnownByWhatItHolds() throws IOException {
    int number = 0;
    for (String name :
        List.of(
            "tba/0.wld",
            "tba/0.mob",
            "tba/0.obj",
            "tba/0.zon",
            "tba/0.shp",
            "tba/0.trg",
            "causeway.are")) {
      Files.writeString(in.resolve(number++ + ".txt"), text(name));
    }
    Files.writeString(in.resolve("index"), "0.txt\n$\n");

    ImportedWorld imported = new ImportedWorld(out, in);

    assertThat(imported.summary()).isEqualTo("2 areas, 3 rooms, 2 NPCs, 3 items, 0 quests");
    assertThat(imported.outcome.passedOver()).containsExactly(in.resolve("index"));
  }

  @Test
  void aBrokenFileIsNamedAndTheRestAreImported() throws IOException {
    Path broken =
        Files.writeString(in.resolve("broken.are"), text("causeway.are").replace("1d4+1", "lots"));

    ImportedWorld imported =
        new ImportedWorld(
            out, broken, in.resolve("none.are"), ImportedWorld.AREAS.resolve("tollgate.are"));

    assertThat(imported.outcome.faults().get(0).toString())
        .startsWith(broken + ":12: Expected the damage, as dice such as 2d6+1, and found \"lots\"");
    assertThat(imported.outcome.faults()).hasSize(2);
    assertThat(imported.summary()).startsWith("1 areas, 3 rooms");
  }

  @Test
  void aMissingTildeCannotSwallowARecord() throws IOException {
    Path file =
        Files.writeString(
            in.resolve("0.wld"), "#1\nA~\nB~\n0 0 0\nE\nc~\nNo end\nS\n#2\nD~\nS\n$\n");

    assertThat(new ImportedWorld(out, file).outcome.faults())
        .singleElement()
        .asString()
        .contains("0.wld:7: Expected an extra description to end with ~");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void whateverIsCutFromAFileItIsRefusedOrMakesASoundWorld() throws IOException {
    Rig rig = new Rig(new MemoryStore(), Features.standard());
    SplittableRandom random = new SplittableRandom(1);
    List<String> names =
        List.of("tollgate.are", "tba/0.wld", "tba/0.obj", "tba/0.shp", "diku/tinyworld.mob");
    for (int round = 0; round < Integer.getInteger("damage.rounds", 40); round++) {
      String name = names.get(round % names.size());
      List<String> words = new ArrayList<>(List.of(text(name).split("(?<=\\s)", -1)));
      words.set(
          random.nextInt(words.size()),
          List.of("", "~\n", "-1 ", "99999999999 ", "$x( ", "0 ").get(random.nextInt(6)));
      Path file =
          Files.writeString(in.resolve(Path.of(name).getFileName()), String.join("", words));

      ImportedWorld imported = new ImportedWorld(out.resolve("w" + round), file);

      if (imported.outcome.read() == 0) {
        assertThat(imported.outcome.faults()).singleElement().asString().contains("Expected");
      } else {
        assertThat(imported.content(rig).definitions()).isNotEmpty();
      }
    }
  }

  @Test
  void aFileOfTheSameNameReplacesAnEarlierOneOnlyIfItIsMuchTheSame() throws IOException {
    of("#HELPS\n0 ONE~\nFirst.~\n");
    assertThat(of("#HELPS\n0 TWO~\nSecond.~\n").summary()).startsWith("2 areas");
    assertThat(of("#HELPS\n0 TWO~\nSecond.~\n0 THREE~\nThird.~\n").outcome.notes())
        .singleElement()
        .asString()
        .contains("takes the place");
  }

  @Test
  void aZoneGathersRoomsThatCameBeforeIt() {
    assertThat(new ImportedWorld(out, ImportedWorld.AREAS.resolve("tba/0.wld")).summary())
        .startsWith("1 areas, 2 rooms, 0 NPCs");
    assertThat(new ImportedWorld(out, ImportedWorld.AREAS.resolve("tba")).summary())
        .startsWith("1 areas, 2 rooms, 1 NPCs");
  }

  @Test
  void resetsMeanWhatTheyDoToTheirOwnServer() throws IOException {
    String changed =
        text("tollgate.are")
            .replaceAll("D 0 10. . 2\n", "")
            .replace("P 1 102 1 101 1", "P1 102 1 101 3\nP 1 102 1 101 3\nP 1 103 1 102 1")
            .replace("A|B 0", "BFH 0");

    assertThat(of(changed).yaml("causeway"))
        .contains(
            "state: open",
            "3 toll-key-102",
            "resets-that-cannot-run: [P 1 103 1 102 1]",
            "wimpy: 20")
        .doesNotContain("aggressive: true");
  }
}
