package io.wispmud.game.starter;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.worldfile.WorldContent;
import io.wispmud.engine.worldfile.WorldReader;
import io.wispmud.game.Features;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StarterWorldTest {
  private final Rig rig = new Rig(new MemoryStore(), Features.standard());
  private final WorldContent starter =
      WorldReader.read(
          Rig.home().resolve("worlds/starter"),
          Rig.home().resolve("worlds/common"),
          rig.registry().lexicon());

  @BeforeEach
  void load() {
    starter.load(rig.engine().turns());
  }

  private List<Blueprint<?>> all(String noun) {
    return starter.definitions().stream()
        .filter(each -> each.section().noun().equals(noun) && !each.area().equals(Ids.COMMON))
        .toList();
  }

  /** The second finds the world as the first has left it. */
  @Test
  void twoNewCharactersInTurnFinishTheTutorialAndEveryQuest() throws IOException {
    for (String name : List.of("Ann", "Bo")) {
      WalkthroughPlayer walkthroughPlayer = new WalkthroughPlayer(rig, name, line -> {});
      for (String area : List.of("harbour", "fen", "ness", "works")) {
        walkthroughPlayer.play(
            Rig.home().resolve("shared/game/src/test/walkthroughs/" + area + ".txt"));
      }
      all("quest").forEach(quest -> walkthroughPlayer.play("> done " + quest.id()));
      walkthroughPlayer.play("quit");
    }
  }

  @Test
  void itHasNoWarningAndAQuestOfEachKind() {
    assertThat(starter.warnings()).isEmpty();
    assertThat(all("room")).hasSizeGreaterThanOrEqualTo(120);
    assertThat(all("npc")).hasSizeGreaterThanOrEqualTo(45);
    String quests = Json.write(all("quest").stream().map(Blueprint::value).toList());
    assertThat(
            ("deliver learn explore eliminate collect escort heal befriend recruit arbitrate ally"
                    + " convert protect guard alter destroy dissension talk condition draws")
                .split(" ", -1))
        .allSatisfy(kind -> assertThat(quests).contains("\"" + kind + "\":"));
  }

  @Test
  void eachDetailCanBeLookedAtAndEachExitHasAWayBack() {
    rig.set("features.combat", false);
    Seat root = rig.join("Root", Rank.OWNER).types("get lantern", "light lantern");
    for (Room room : starter.all(Room.class)) {
      root.types("teleport " + room.id()).saw(room.name());
      assertThat(room.exits())
          .allMatch(
              exit ->
                  rig.call(
                      turn ->
                          turn.world().place(room.id()).beyond(exit).exits().stream()
                              .anyMatch(back -> back.to().equals(room.id()))));
      room.details().stream()
          .filter(Sight::isPlain)
          .forEach(detail -> root.types("look " + detail.name()));
    }
  }
}
