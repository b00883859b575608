package io.wispmud.game;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.storage.KeyChange;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.testing.TestFeature;
import io.wispmud.engine.upgrade.GameUpgrade;
import io.wispmud.engine.worldfile.WorldReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives a game one version of the common content, and then upgrades it to another. */
class GameUpgradeTest {
  private static final String FIRST =
      """
      area: common
      help:
        plain: {text: Old.}
        edited: {text: Old.}
        destroyed: {text: Old.}
        redefined: {text: Old.}
        pinned: {text: Old.}
        dropped: {text: Old.}
      """;
  private static final String SECOND =
      FIRST.replace("Old.", "New.").replace("dropped:", "added:") + "  taken: {text: New.}\n";

  @TempDir Path folder;
  private final MemoryStore store = new MemoryStore();
  private final Rig game = new Rig(store, Features.standard());
  private final List<String> told = new ArrayList<>();
  private Seat root;

  private GameUpgrade upgrade(Rig rig) {
    return new GameUpgrade(
        rig.registry(), store, rig.engine().turns(), folder.resolve("common"), told::add);
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
  }

  @BeforeEach
  void playTheFirstVersion() throws IOException {
    write("common/common.yaml", FIRST);
    write("world/world.yaml", "name: Test\nstart: yard:gate\n");
    write(
        "world/yard.yaml",
        """
        area: yard
        rooms:
          gate: {name: Gate}
        help:
          redefined: {text: The world's.}
          pinned: {text: Old.}
        """);
    upgrade(game)
        .begin(
            WorldReader.read(
                folder.resolve("world"), folder.resolve("common"), game.registry().lexicon()));
    root =
        game.join("Root", Rank.OWNER)
            .types(
                "sethelp/replace edited = Ours.",
                "sethelp/delete destroyed",
                "sethelp taken = Ours.");
  }

  @Test
  void newContentComesAndWhatTheGameHasMadeItsOwnStays() throws IOException {
    write("common/common.yaml", SECOND);

    upgrade(game).run(false);

    Map.of(
            "plain",
            "New.",
            "added",
            "New.",
            "edited",
            "Ours.",
            "taken",
            "Ours.",
            "redefined",
            "The world's.",
            "pinned",
            "Old.",
            "dropped",
            "Old.")
        .forEach((topic, text) -> root.types("help " + topic).sawSomewhere(text));
    assertThat(root.tries("help destroyed") && String.join("", root.texts()).contains("New."))
        .isFalse();
    assertThat(told)
        .containsExactly(
            "This version's worlds/common: 1 added, 1 changed, 5 kept as the game has them.",
            "= help edited (edited in the game)",
            "= help destroyed (edited in the game)",
            "= help redefined (the game has its own)",
            "= help pinned (the game has its own)",
            "= help taken (the game has its own)",
            "~ help plain: text",
            "+ help added");
  }

  @Test
  void aSecondUpgradeBuildsOnTheFirst() throws IOException {
    write("common/common.yaml", SECOND);
    upgrade(game).run(false);
    write("common/common.yaml", SECOND.replace("New.", "Newer."));

    upgrade(game).run(false);

    Map.of("plain", "Newer.", "added", "Newer.", "edited", "Ours.", "pinned", "Old.")
        .forEach((topic, text) -> root.types("help " + topic).sawSomewhere(text));
  }

  @Test
  void withNothingNewAnUpgradeSaysAndWritesNothing() {
    upgrade(game).run(false);
    String before = store.dump();

    upgrade(game).run(false);

    assertThat(told).isEmpty();
    assertThat(store.dump()).isEqualTo(before);
  }

  @Test
  void commonFilesThatCannotBeReadDoNotKeepTheGameShut() throws IOException {
    write("common/common.yaml", SECOND + "nonsense: 1\n");
    upgrade(game).run(false);
    assertThat(told).singleElement().asString().contains("has not been brought", "nonsense");

    write("common/common.yaml", SECOND);
    upgrade(game).run(false);
    root.types("help plain").sawSomewhere("New.");
  }

  private static final class LaterVersion implements BuiltInFeature {
    private static final RowType<String> NOTE = RowType.of("note", String.class);

    @Override
    public String name() {
      return "later";
    }

    @Override
    public String title() {
      return "Later";
    }

    @Override
    public void declare(StoredData data) {
      data.keyChange(
          new KeyChange<>(
              "notes", NOTE, (key, note) -> NOTE.in("notes", note), (moved, there) -> there));
    }

    @Override
    public void register(Registry registry) {
      registry.command(TestFeature.command("trade", turn -> {}));
    }
  }

  @Test
  void keysAreChangedAndClashesReportedOnce() {
    root.types("channel/create trade");
    game.run(turn -> turn.rows().put(LaterVersion.NOTE.at("1"), "hi"));
    Rig later =
        new Rig(
            store,
            Stream.concat(Features.standard().stream(), Stream.of(new LaterVersion())).toList());
    later.carryOnFrom(game);

    upgrade(later).run(false);
    upgrade(later).run(false);

    assertThat(told).hasSize(2);
    assertThat(told.get(0)).matches("Changing keys \\(notes\\): \\d+ rows read, 1 moved; done.");
    assertThat(told.get(1)).contains("The channel \"trade\"", "builtin:trade");
    assertThat(store.dump()).contains("notes/note#hi");
  }
}
