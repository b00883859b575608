package io.wispmud.game;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.turn.Lexicon;
import io.wispmud.engine.worldfile.LoadPlan;
import io.wispmud.engine.worldfile.WorldLoader;
import io.wispmud.engine.worldfile.WorldReader;
import io.wispmud.engine.worldfile.WorldSchemas;
import io.wispmud.engine.worldfile.WorldSnapshot;
import io.wispmud.engine.worldfile.WorldWriter;
import io.wispmud.game.testing.TestGame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Between the game and its files, both ways. */
class RoundTripTest {
  private static final Path COMMON = Rig.home().resolve("worlds/common");
  private static final String HERE = "this folder";

  private final TestGame game = new TestGame();
  private final Rig.Chair root = game.join("Root", Rank.OWNER);
  @TempDir Path folder;

  private void export(Rig from, Path to) {
    WorldSnapshot snapshot = WorldSnapshot.of(from.engine().turns());
    new WorldWriter(snapshot, WorldReader.readCommon(COMMON, snapshot.lexicon())).write(to, false);
    snapshot.noteExported(from.engine().turns(), HERE);
  }

  private LoadPlan plan(Rig into) {
    return LoadPlan.of(
        WorldSnapshot.of(into.engine().turns()),
        WorldReader.read(folder, COMMON, into.registry().lexicon()),
        HERE,
        false);
  }

  private void load(Rig into) {
    new WorldLoader(into.engine().turns(), plan(into), done -> {}).run();
  }

  private void rewrite(String old, String other) throws IOException {
    Path file = folder.resolve("areas/yard.yaml");
    assertThat(Files.readString(file)).contains(old);
    Files.writeString(file, Files.readString(file).replace(old, other));
  }

  private void buildOneOfEverything() {
    root.types(
        "desc here = |rRed|n: \"quoted\" # and $if(night(), 'on', no)|/second line",
        "detail/smell ivy;creeper = - green",
        "dig 007 = no;yes, on",
        "create/drop brass key",
        "door/locked no = iron gate, brass key",
        "edit no/before = if holds(brass key): tell Click: it opens. ;; open this",
        "lock no = traverse:not tag(banned, yard)",
        "create/drop coffer:container",
        "create pearl",
        "create purse:container",
        "put pearl in purse",
        "put purse in coffer",
        "spawn 12 coin",
        "set coffer/a = \"true\"",
        "set coffer/b:lore = {\"value\": [1, \"2\", {\"x\": false}]}",
        "set coffer/c = #pearl",
        "set coffer/d = 1.50",
        "lock coffer/a = attrread:perm(Admin)",
        "tag coffer = art:decor",
        "verb coffer/kick = Ouch. ;; add kicks = 1",
        "create/drop Zoë:npc",
        "edit zoe/wears = rake",
        "chatter/add wind = It blows: hard.",
        "terrain/fill moor = lawn from -5,-5 to 5,5 size 2",
        "terrain/fix moor = loft at 0,0",
        "@open stile = moor@3,3",
        "sethelp Yard, Lore = Old.",
        "channel/create trade",
        "respond zoe = /^hi: \\d+/ -> say Hi: $speaker ;; @give 2 coin",
        "respond zoe = @social %violent me -> if night(): cry",
        "respond zoe = no|on -> @echo lower case",
        "behave zoe = at 6:30 The Shed",
        "behave zoe = wander 1/3",
        "behave zoe = greet 'Hello",
        "schedule zoe/dusk = say Home time.",
        "schedule here/5 = close no",
        "noise/add if you listen: a drip",
        "noise/add/area if night(): Hoot.|/Hoot.",
        "noise/set chance = 0.5%",
        "chatter/where wind = outdoors()",
        "populace/add/guardian 2 gardener = l*",
        "define social preen = alone: '{Actor} preen{s}.'",
        "define climate dry = seasons: {any: [dust, clear]}",
        "edit world/months = One, Two",
        "dig/tel Cabin",
        "vehicle ferry = lawn, shed",
        "area/create mill = The Mill",
        "edit area/climate = wet");
  }

  @Test
  void exportThenLoadChangesNothing() {
    buildOneOfEverything();

    export(game, folder);

    assertThat(plan(game).steps()).isEmpty();
    load(game);
    assertThat(game.lyingIn("yard:gate")).containsExactly("brass key", "coffer", "coin", "Zoë");
  }

  @Test
  void aNewGameFromAnExportIsTheSameAndExportsTheSameBytes(@TempDir Path second)
      throws IOException {
    buildOneOfEverything();
    export(game, folder);
    Rig copy = new Rig(new MemoryStore(), Features.standard());

    load(copy);
    export(copy, second);

    try (Stream<Path> files = Files.walk(folder)) {
      files
          .filter(Files::isRegularFile)
          .forEach(
              file ->
                  assertThat(second.resolve(folder.relativize(file))).hasSameBinaryContentAs(file));
    }
    copy.join("Ann")
        .types(
            "get purse from coffer",
            "get pearl from purse",
            "get 12 coins",
            "smell creeper",
            "get key",
            "yes")
        .saw("Click: it opens.")
        .saw("007");
  }

  @Test
  void oneEditChangesOneLine() throws IOException {
    export(game, folder);
    List<String> before = Files.readAllLines(folder.resolve("areas/yard.yaml"));

    root.types("name yard:loft = Attic");
    export(game, folder);

    assertThat(Files.readAllLines(folder.resolve("areas/yard.yaml")))
        .isEqualTo(before.stream().map(line -> line.replace("The Loft", "Attic")).toList());
  }

  @Test
  void aLoadShowsWhatChangesAndPlayersSeeItAtOnce() throws IOException {
    export(game, folder);
    root.types("hatch", "get rake", "up");
    rewrite("A gate in a wall.", "A new gate.");
    rewrite("  loft:\n    name: The Loft\n    exits:\n      down: shed\n", "");
    rewrite("      up: loft\n", "");
    rewrite("[loft]", "[shed]");

    assertThat(plan(game).steps())
        .map(Object::toString)
        .containsExactlyInAnyOrder(
            "~ room yard:gate: description",
            "~ room yard:shed: exits",
            "~ chatter yard:clock: rooms",
            "- room yard:loft");
    load(game);

    root.saw("A new gate.");
    assertThat(game.carriedBy("Root")).containsExactly("iron rake");
    root.types("undo here", "look").saw("A gate in a wall.");
  }

  @Test
  void anEditInTheGameIsAConflictUntilItIsExported() {
    export(game, folder);
    root.types("desc here = Mine.", "dig Annex");

    assertThat(plan(game).steps())
        .isEqualTo(plan(game).conflicts())
        .map(Object::toString)
        .containsExactly("~ room yard:gate: description (edited in the game by Root)");
    export(game, folder);
    assertThat(plan(game).steps()).isEmpty();
  }

  @Test
  void anEditDuringALoadStopsIt() throws IOException {
    export(game, folder);
    rewrite("A gate in a wall.", "A new gate.");
    LoadPlan plan = plan(game);

    root.types("desc here = Mine.");

    assertThatThrownBy(new WorldLoader(game.engine().turns(), plan, done -> {})::run)
        .hasMessageContaining("has just been changed in the game");
    root.types("look").saw("Mine.");
  }

  @Test
  void aLoadThatIsCutShortAtAnyCommitLeavesNoExitDanglingAndCanBeFinished() throws IOException {
    export(game, folder);
    rewrite("      north: lawn\n", "      north: r0\n");
    rewrite(
        "  lawn:\n    name: The Lawn\n    exits:\n      south: gate\n",
        IntStream.range(0, 60)
            .mapToObj(i -> "  r%d: {name: Room, exits: {on: r%d}}\n".formatted(i, (i + 1) % 60))
            .collect(joining()));
    rewrite("items:\n", "items:\n  urn: {name: urn, room: gate}\n");

    for (int cut = 0; !plan(game).steps().isEmpty(); cut++) {
      assertThat(cut).isLessThan(20);
      game.store()
          .aroundNextCommit(
              commit -> {
                commit.run();
                throw new StoreFailure("planted", new IOException("gone"));
              });
      assertThatThrownBy(() -> load(game)).isInstanceOf(StoreFailure.class);
      root.types("north");
      assertThat(root.texts()).noneMatch(text -> text.contains("There are no exits"));
      root.types("home");
    }
    load(game);

    assertThat(game.lyingIn("yard:gate")).containsExactly("urn");
  }

  @Test
  void anExportSetsAsideAFileThatWasEditedSinceTheLast() throws IOException {
    export(game, folder);
    root.types("desc here = From the game.");
    export(game, folder);
    rewrite("The Loft", "The Attic");

    export(game, folder);

    assertThat(folder.resolve("areas/yard.yaml.old")).content().contains("The Attic");
    assertThat(folder.resolve("areas/yard.yaml.2.old")).doesNotExist();
  }

  @Test
  void anExportDoesNotWriteOverAHandWrittenFile() throws IOException {
    Files.writeString(folder.resolve("world.yaml"), "# Mine\n");

    assertThatThrownBy(() -> export(game, folder)).hasMessageContaining("--force");
    assertThat(folder.resolve("world.yaml")).hasContent("# Mine");
  }

  @Test
  void theSchemaHasEveryFieldWithItsHelp() {
    Lexicon lexicon = game.registry().lexicon();
    JsonNode room =
        Json.tree(WorldSchemas.area(lexicon)).at("/properties/rooms/additionalProperties");

    assertThat(room.path("additionalProperties").asBoolean(true)).isFalse();
    assertThat(lexicon.fields(Sort.ROOM))
        .allMatch(
            field -> room.at("/properties/" + field.key() + "/description").asText().endsWith("."));
    assertThat(room.at("/properties/light/enum").toString())
        .isEqualTo("[\"lit\",\"daylight\",\"dark\"]");
  }
}
