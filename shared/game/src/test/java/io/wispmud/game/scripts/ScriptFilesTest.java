package io.wispmud.game.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.turn.Lexicon;
import io.wispmud.engine.worldfile.WorldContent;
import io.wispmud.engine.worldfile.WorldReader;
import io.wispmud.engine.worldfile.WorldSnapshot;
import io.wispmud.engine.worldfile.WorldWriter;
import io.wispmud.game.Features;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptFilesTest {
  @TempDir Path world;
  private final Rig game = new Rig(new MemoryStore(), Features.standard());

  private WorldContent read(String script) throws IOException {
    Files.writeString(world.resolve("world.yaml"), "name: Test\nstart: a:hall\n");
    Files.writeString(
        world.resolve("a.yaml"),
        "area: a\nrooms:\n  hall:\n    name: Hall\n    script: " + script + "\n");
    return WorldReader.read(world, Rig.home().resolve("worlds/common"), game.registry().lexicon());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aFileIsReadHoweverItWasSaved(String charset) throws IOException {
    Files.writeString(
        Files.createDirectory(world.resolve("js")).resolve("hall.js"),
        "\ufeff// Écho\r\non('say', e =>\r\n\troom.tell('Écho.'))",
        Charset.forName(charset));
    read("js/hall.js").load(game.engine().turns());
    game.join("Ann").types("say a").saw("Écho.");
  }

  @Test
  void aFaultIsPlacedInTheFileThatHasIt() throws IOException {
    Files.writeString(world.resolve("hall.js"), "\n\non('say', e => {\n  let 1x;\n})\n");
    assertThatThrownBy(() -> read("hall.js")).hasMessageContaining("hall.js:4");
    assertThatThrownBy(() -> read("|\n      on('say', e => {\n        let 1x;"))
        .hasMessageContaining("a.yaml:5")
        .hasMessageContaining("Line 2");
    assertThatThrownBy(() -> read("none.js"))
        .hasMessageContaining("a.yaml:5")
        .hasMessageContaining("There is no file");
    assertThatThrownBy(() -> read("../" + world.getFileName() + "/hall.js"))
        .hasMessageContaining("There is no file");
  }

  @Test
  void theStarterWorldsPuzzlePaysEachSolverOnce() {
    WorldReader.read(
            Rig.home().resolve("worlds/starter"),
            Rig.home().resolve("worlds/common"),
            game.registry().lexicon())
        .load(game.engine().turns());
    Seat root =
        game.join("Root", Rank.OWNER)
            .types("teleport works:gauging-room")
            .sawSomewhere("cistern 8 of 8, butt 0 of 5, pail 0 of 3");
    root.isRefused("pour", "Pour one tank into another")
        .isRefused("pour pail into butt", "The pail is empty.");
    String[] answer =
        Stream.of(
                "cistern butt",
                "butt pail",
                "pail cistern",
                "butt pail",
                "cistern butt",
                "butt pail",
                "pail cistern")
            .map(tanks -> "pour " + tanks.replace(" ", " into the "))
            .toArray(String[]::new);
    root.types(answer).sawSomewhere("You take 40 coins.");
    root.types(answer).sawSomewhere("does not pay twice");
    root.types("inventory").sawSomewhere("40 coins");
  }

  @Test
  void aScriptWithNoHandlerIsWarnedOf() throws IOException {
    assertThat(read(">-\n      // Echo\n      on('say', e => {})").warnings())
        .singleElement()
        .asString()
        .contains("no handler");
  }

  @Test
  void aBuildersScriptKeepsItsAuthorThroughAnExportAnEditAndAnotherGame() throws IOException {
    read("on('say', e => {})").load(game.engine().turns());
    Seat root = game.join("Root", Rank.OWNER);
    root.types(
        "dig Vault",
        "script here = command('pay', e => { findRoom('vault').spawn('coin'); room.tell('Paid.')"
            + " })");
    Path common = Rig.home().resolve("worlds/common");
    Lexicon lexicon = game.registry().lexicon();
    new WorldWriter(
            WorldSnapshot.of(game.engine().turns()), WorldReader.readCommon(common, lexicon))
        .write(world, true);
    Path area = world.resolve("areas/a.yaml");
    Files.writeString(area, Files.readString(area).replace("Paid.", "Settled."));

    WorldReader.read(world, common, lexicon).load(game.engine().turns());
    root.types("script here").sawSomewhere("by Root").types("pay").saw("Settled.");

    Rig other = new Rig(new MemoryStore(), Features.standard());
    WorldReader.read(world, common, lexicon).load(other.engine().turns());
    // Ids are seeded, so here the author's is that of a mere player.
    other.join("First");
    Seat owner = other.join("Owner", Rank.OWNER);
    owner.tries("pay");
    owner.types("script/log here").sawSomewhere("You can change only");

    Files.writeString(area, Files.readString(area).replaceAll(" *// author: .*\n", ""));
    WorldReader.read(world, common, lexicon).load(other.engine().turns());
    owner.types("pay").saw("Settled.");
  }

  @Test
  void aBuilderCannotSignForAnother() throws IOException {
    read("on('say', e => {})").load(game.engine().turns());
    game.join("Root", Rank.OWNER)
        .types(
            "script/edit here", ">K", "// author: other", "on('say', e => {})", ".", "script here")
        .sawSomewhere("by Root");
  }

  @Test
  void aLoadKeepsTheAuthorOfWhatItLeavesAsItWas() throws IOException {
    String rest = "on('say', e => {})\n    exits:\n      north: {to: hall, before: Hush.";
    read(rest + "}").load(game.engine().turns());
    Seat root = game.join("Root", Rank.OWNER).types("edit north/before = Hush.");
    Field<?> actions =
        game.registry().lexicon().fields(Sort.EXIT).stream()
            .filter(field -> field.key().equals("before"))
            .findFirst()
            .orElseThrow();
    Supplier<Object> before =
        () -> game.call(turn -> turn.world().start().exits().get(0).get(actions));
    Object typed = before.get();

    read(rest + ", description: Dark.}\n    description: Bare.").load(game.engine().turns());

    root.types("look north").saw("Dark.");
    assertThat(before.get()).isEqualTo(typed);
  }
}
