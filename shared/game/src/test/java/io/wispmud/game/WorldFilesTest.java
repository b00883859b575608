package io.wispmud.game;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.wispmud.engine.Registry;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.worldfile.BrokenWorld;
import io.wispmud.engine.worldfile.WorldContent;
import io.wispmud.engine.worldfile.WorldReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorldFilesTest {
  private static final String SOUND =
      "area: a\nrooms:\n  hall:\n    name: Café\n    exits:\n      no: hall\n";

  @TempDir Path folder;

  private static WorldContent read(Path world) {
    return WorldReader.read(
        world, Rig.home().resolve("worlds/common"), Registry.of(Features.standard()).lexicon());
  }

  private WorldContent read(byte[] area) throws IOException {
    Files.writeString(folder.resolve("world.yaml"), "name: Test\nstart: a:hall\n");
    Files.write(folder.resolve("a.yml"), area);
    return read(folder);
  }

  private static List<Room> rooms(WorldContent content) {
    return content.all(Room.class);
  }

  private List<String> problems(byte[] area) {
    BrokenWorld broken = assertThrows(BrokenWorld.class, () -> read(area));
    return broken.getMessage().replace(folder + File.separator, "").lines().toList();
  }

  @Test
  void theEmptyWorldIsOneRoom() {
    assertThat(read(Rig.home().resolve("worlds/empty")).summary())
        .isEqualTo("1 areas, 1 rooms, 0 NPCs, 0 items, 0 quests");
  }

  @Test
  void aNewcomerCanFindTheStarterWorldsSecret() {
    Rig rig = new Rig(new MemoryStore(), Features.standard());
    read(Rig.home().resolve("worlds/starter")).load(rig.engine().turns());

    rig.join("Ann")
        .types(
            "get lantern",
            "west",
            "say key",
            "east",
            "north",
            "search",
            "down",
            "light lantern",
            "unlock chest",
            "open chest",
            "get all from chest")
        .sawSomewhere("30 coins");
  }

  @Test
  void everyFaultIsReportedInOneRunWithFileLineAndRemedy() {
    String area =
        """
        area: a
        rooms:
          hall:
            name: Hall
            descripton: Big.
            exits:
              north: cellr
              n: hall
            keeps: [harp]
          cellar:
            description: [a, b]
          hall:
            name: Again
          Bad Id: text
        chatter:
          drip:
            every: 10s
            rooms: cellar
            cycle: maybe
        """;

    assertThat(problems(area.getBytes(UTF_8)))
        .containsExactly(
            "a.yml:10: Warning: the room a:cellar is unreachable from the start room. Give another"
                + " room an exit to it.",
            "a.yml:5: There is no key \"descripton\" here. Did you mean \"description\"?",
            "a.yml:7: There is no room \"a:cellr\". Did you mean \"a:cellar\"?",
            "a.yml:8: The room already has an exit called \"north\". Choose another name.",
            "a.yml:9: There is no prototype \"a:harp\". Define it, or write area:id for one in"
                + " another area.",
            "a.yml:10: \"name\" is missing. Add \"name:\" with a value.",
            "a.yml:11: \"description\" should be text. Put it in quotes if it has a colon or starts"
                + " with a bracket.",
            "a.yml:12: \"hall\" appears twice. Remove one, or rename it.",
            "a.yml:14: \"Bad Id\" cannot be an id. Use up to 60 lower-case letters, digits, hyphens"
                + " and underscores.",
            "a.yml:16: \"lines\" is missing. Add \"lines:\" with a value.",
            "a.yml:17: Chatter goes in steps of 15 seconds, up to a day. Try 15s, 45s or 2m.",
            "a.yml:19: \"cycle\" cannot be \"maybe\". Write true or false.",
            "The world has 11 problems.");
  }

  @Test
  void aFileThatCannotBeParsedIsOneProblem() {
    assertThat(problems("area: a\nrooms:\n\thall: x\n".getBytes(UTF_8)))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("a.yml:3: This is not valid YAML");
    assertThat(problems((SOUND + "# \u00c3\u00a9").getBytes(StandardCharsets.ISO_8859_1)))
        .first()
        .isEqualTo("a.yml:4: This line is not UTF-8 text. Save the file as UTF-8.");
    assertThat(problems("[".repeat(100_000).getBytes(UTF_8))).hasSize(2);
    assertThat(problems("area: a\nx: \u0007\n".getBytes(UTF_8)))
        .first()
        .asString()
        .startsWith("a.yml:2: This line has the control character");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aFileSavedOnWindowsGivesTheSameWorld(String charset) throws IOException {
    List<Room> rooms =
        rooms(read(("\ufeff" + SOUND.replace("\n", "\r\n")).getBytes(Charset.forName(charset))));

    assertThat(rooms)
        .containsExactly(Room.of("a:hall", "Café").with(Exit.of("no", List.of(), "a:hall")));
  }

  @Test
  void aFolderThatIsNoWorldSaysWhatItLacks() {
    assertThatThrownBy(() -> read(folder)).hasMessageContaining("has no world.yaml");
    assertThatThrownBy(() -> read(folder.resolve("nowhere")))
        .hasMessageContaining("is not a folder");
  }

  @Test
  void aLargeLoadThatIsCutShortCanBeDoneAgain() throws IOException {
    String more =
        IntStream.range(0, 500).mapToObj(i -> "  r" + i + ": {name: Room}\n").collect(joining());
    WorldContent content = read((SOUND + more).getBytes(UTF_8));
    Rig rig = new Rig(new MemoryStore(), Features.standard());
    rig.store().aroundNextCommit(Runnable::run);
    rig.store()
        .aroundNextCommit(
            commit -> {
              throw new StoreFailure("planted", new IOException("gone"));
            });
    assertThatThrownBy(() -> content.load(rig.engine().turns())).isInstanceOf(StoreFailure.class);
    assertThat(rig.engine().hasWorld()).isFalse();

    content.load(rig.engine().turns());
    assertThat(rig.engine().hasWorld()).isTrue();
    assertThat(rig.<List<Room>>call(turn -> turn.definitions().all(Room.TYPE))).hasSize(501);
  }

  @Test
  void aFileInWindows1252GivesTheSameWorldAndAWarning() throws IOException {
    WorldContent content =
        read(SOUND.replace("Café", "Café “Zoë”").getBytes(Charset.forName("windows-1252")));

    assertThat(rooms(content)).extracting(Room::name).containsExactly("Café “Zoë”");
    assertThat(content.warnings())
        .singleElement()
        .asString()
        .contains("a.yml:4: Warning", "Windows-1252");
  }

  @Test
  void anAliasBombAndAnOversizedFileAreRefused() {
    String bomb =
        "area: a\nx0: &x0 [lol, lol]\n"
            + IntStream.range(1, 35)
                .mapToObj(
                    i -> "x%d: &x%d [*x%d, *x%d, *x%d]\n".formatted(i, i, i - 1, i - 1, i - 1))
                .collect(joining());

    assertThat(problems(bomb.getBytes(UTF_8)))
        .first()
        .asString()
        .contains("aliases repeat too much");
    assertThat(problems((SOUND + "#".repeat(16_000_000)).getBytes(UTF_8)))
        .first()
        .asString()
        .contains("larger than 16 MB");
  }

  @Test
  void aFileThatCannotBeParsedHidesNoFaultOfAnotherArea() throws IOException {
    Files.writeString(folder.resolve("b.yml"), "area: b\nrooms: [\n");

    assertThat(
            String.join(
                "\n",
                problems(
                    (SOUND
                            + "      up: attic\n"
                            + "      down: {to: \"b:pit\", locks: \"traverse:holds(a:key)\"}\n")
                        .getBytes(UTF_8))))
        .contains("not valid YAML", "no room \"a:attic\"", "nothing has the id \"a:key\"")
        .doesNotContain("b:pit");
  }

  @Test
  void anchorsAndMergeKeysShareFields() throws IOException {
    String area =
        """
        area: a
        rooms:
          hall: &cave {name: Cave, light: dark, exits: {on: deep}}
          deep: {<<: *cave, name: Deep}
        """;

    assertThat(rooms(read(area.getBytes(UTF_8))).get(1))
        .returns("Deep", Room::name)
        .returns(Room.Light.DARK, room -> room.traits().get(Room.LIGHT));
  }

  @Test
  void faultsInConditionsActionsAndParentsAreFoundTooWithTheLikelySpelling() {
    String area =
        """
        area: a
        rooms:
          hall:
            name: Hall
            description: $if(nigth(), Dark.)
            exits:
              up: {to: hall, locks: "travers:all()", after: [spwan coin, move attic]}
        items:
          hen: {name: hen, parent: egg}
          egg: {name: egg, parent: hen}
        """;

    assertThat(String.join("\n", problems(area.getBytes(UTF_8))))
        .contains(
            "Did you mean \"night\"?",
            "Did you mean \"traverse\"?",
            "Did you mean \"spawn\"?",
            "There is no room \"a:attic\"",
            "go round in a circle");
  }
}
