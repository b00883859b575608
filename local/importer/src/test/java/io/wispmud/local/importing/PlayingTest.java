package io.wispmud.local.importing;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.things.Portable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayingTest {
  @TempDir Path out;

  private ImportedWorld from(String... names) {
    ImportedWorld imported =
        new ImportedWorld(
            out, Stream.of(names).map(ImportedWorld.AREAS::resolve).toArray(Path[]::new));
    assertThat(imported.outcome.faults()).isEmpty();
    return imported;
  }

  @Test
  void aNewCharacterShopsOpensADoorAndFightsInARomArea() throws IOException {
    ImportedWorld imported = from("tollgate.are");
    assertThat(imported.summary())
        .isEqualTo("1 areas, 3 rooms, 3 NPCs, 6 items, 0 quests")
        .isEqualTo(imported.outcome.summary());
    Rig game = imported.game();
    Seat ann = game.join("Ann");

    ann.types("credits").saw("Tollgate: { 1 5} Wisp Tollgate");
    ann.types("look").sawSomewhere("where two cart tracks meet, and the grass has given up.");
    ann.types("look board").sawSomewhere("Carts     2 | Mules    $1");
    assertThat(ann.events("text").get(0).findValues("mono")).isNotEmpty();
    ann.types("look west").sawSomewhere("Only moor.");
    ann.types("buy bun").saw("You buy a seed bun from the pieman for 12 coins.");
    ann.types("eat bun").isRefused("kill pieman", "").isRefused("open east", "locked");
    ann.types("open strongbox", "get all from strongbox").sawSomewhere("a toll key");
    ann.types("inventory").sawSomewhere("113 coins");
    ann.types("unlock gate", "open gate", "east").sawSomewhere("The Toll Yard");
    ann.types("look 1.reeve").sawSomewhere("In use: an ash cudgel.");
    ann.types("look 2.reeve").sawSomewhere("In use: a leather cap.");
    ann.types("kill rat");
    game.pass(Duration.ofMinutes(1));
    ann.types("look").sawSomewhere("corpse");
    assertThat(imported.report())
        .contains(
            "1  NPC: special-procedures",
            "1  NPC: programs",
            "1  area: shuffled-exits",
            "1  area: resets-past-their-limit");
    assertThat(imported.yaml("tollgate"))
        .contains("spec_guard", "say Toll, please.", "position: [1, 0, -1]");
  }

  @Test
  void helpAndSocialsComeAlong() {
    Rig game = from("tollgate.are").game();
    Seat ann = game.join("Ann");
    Seat bo = game.join("Bo");

    ann.types("help toll roads").sawSomewhere("Pay at the gate.");
    ann.isRefused("help ledger", "");
    ann.types("doff Bo").saw("You doff your cap to Bo.");
    bo.saw("Ann doffs their cap to you.");
    bo.forget();
    ann.types("doff").saw("To whom?");
    bo.sawNothing();
  }

  @Test
  void aResetBringsBackTheCopyThatIsMissingWithItsOwnGear() {
    Rig game = from("tollgate.are").game();
    Seat root = game.join("Root", Rank.OWNER).types("teleport tollgate:toll-yard-101");
    game.run(
        turn ->
            turn.world().place("tollgate:toll-yard-101").npcs().stream()
                .filter(
                    npc ->
                        npc.inventory().items().stream()
                            .anyMatch(item -> item.name().equals("ash cudgel")))
                .forEach(Portable::destroy));

    root.types("reset", "look 1.reeve", "look 2.reeve");

    assertThat(
            game.<List<String>>call(
                turn ->
                    turn.world()
                        .place("tollgate:toll-yard-101")
                        .floor()
                        .everything()
                        .map(Portable::name)
                        .toList()))
        .containsOnlyOnce("ash cudgel", "leather cap");
  }

  @Test
  void theOutfitIsGivenOnce() {
    Rig game = from("tollgate.are").game();
    Seat ann = game.join("Ann").types("drop 100 coins", "ooc", "ic Ann");
    ann.types("inventory").saw("You are carrying a lamp.");
  }

  @Test
  void tbaHasColoursTriggersDiagonalsAndARoomNought() throws IOException {
    ImportedWorld imported = from("tba");
    assertThat(imported.summary()).isEqualTo("1 areas, 2 rooms, 1 NPCs, 2 items, 0 quests");
    assertThat(imported.yaml("the-kilns"))
        .contains(
            "|rhot|n",
            "kilns@example.org",
            "5 @ a time",
            "a ~ of smoke",
            "%echo% The kiln ticks.",
            "reset: 20m");
    Seat ann = imported.game().join("Ann");

    ann.types("credits").sawSomewhere("The Kilns: Wisp");
    ann.types("northeast").sawSomewhere("A potter works here.");
    ann.types("buy mug").sawSomewhere("for 9 coins");
    ann.types("drink mug").isRefused("get kiln", "");
  }

  @Test
  void dikuHasOneFileForEachKindAndZonesByTheirTops() {
    ImportedWorld imported = from("diku");
    assertThat(imported.summary()).isEqualTo("2 areas, 3 rooms, 2 NPCs, 1 items, 0 quests");
    Seat ann = imported.game().join("Ann");

    ann.types("buy peat").sawSomewhere("for 6 coins");
    ann.types("south").sawSomewhere("The Hut");
    ann.types("look lintel").sawSomewhere("Its E is missing.");
    ann.types("north", "north").sawSomewhere("A heron stands here.");
  }

  @Test
  void exitsAndResetsJoinUpWhenTheirAreaComesLater() throws IOException {
    assertThat(from("tollgate.are").report())
        .contains("waits for room 200", "waits for object 200");
    ImportedWorld both = from("causeway.are");

    assertThat(both.summary()).isEqualTo("2 areas, 4 rooms, 4 NPCs, 7 items, 0 quests");
    assertThat(both.report()).doesNotContain("waits for");
    Seat ann = both.game().join("Ann");
    ann.types("get eel", "north").sawSomewhere("The Causeway");
    ann.types("south").sawSomewhere("The Crossroads");
    assertThat(from("causeway.are").summary()).isEqualTo(both.summary());
  }

  @Test
  void aFileThatHasBeenEditedKeepsItsEditsAndStillJoinsUp() throws IOException {
    Path file = out.resolve("areas/tollgate.yaml");
    Files.writeString(
        file,
        from("tollgate.are").yaml("tollgate").replace("The Crossroads", "Four Ways") + "# Mine.\n");

    ImportedWorld both = from("causeway.are");

    assertThat(both.outcome.notes()).singleElement().asString().contains("edits of your own");
    assertThat(both.yaml("tollgate")).endsWith("# Mine.\n");
    both.game().join("Ann").types("north", "south").sawSomewhere("Four Ways");
  }

  @Test
  void aWorldOfOnesOwnIsOnlyAddedTo() throws IOException {
    String setup = "name: Mine\nstart: tollgate:hall\n";
    Files.writeString(out.resolve("world.yaml"), setup);
    Files.writeString(out.resolve("mine.yaml"), "area: tollgate\nrooms: {hall: {name: Hall}}\n");

    assertThat(from("tollgate.are").summary()).startsWith("2 areas, 4 rooms");
    assertThat(out.resolve("world.yaml")).hasContent(setup);
  }

  @Test
  void aNameWinsOverAnAliasAndADoorOverADetail() {
    Seat root = from("tollgate.are").game().join("Root", Rank.OWNER);
    root.types("detail gate = Rusty.", "door east = gate", "create waybread;bread", "create bread");

    root.types("drop bread").saw("You drop a bread.");
    root.types("open gate").saw("You open the gate.");
  }
}
