package io.wispmud.game.resets;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ResetsTest {
  private final TestGame game = new TestGame();
  private final Rig.Chair root = game.join("Root", Rank.OWNER);

  @Test
  void aKeptThingComesBackAfterTheIntervalAndTheRoomIsTold() {
    root.types(
            "create/drop grey feather;plume",
            "desc plume = Soft.",
            "reset/keep feather",
            "get feather")
        .forget();
    game.pass(Duration.ofMinutes(14));
    root.sawNothing();

    game.pass(Duration.ofMinutes(2));
    root.saw("A grey feather is here again.");
    root.types("look 1.plume").saw("Soft.");
    root.types("get plume", "i").saw("You are carrying two grey feathers.");
  }

  @Test
  void aResetWithNothingMissingIsSilentAndAddsNothing() {
    root.types("config reset.intervalMinutes 1", "hatch", "get pot", "drop pot").forget();
    game.pass(Duration.ofMinutes(5));

    root.sawNothing();
    assertThat(game.lyingIn("yard:shed")).hasSize(4);
  }

  @Test
  void twoTicksAtOnceRestoreOnce() {
    root.types("hatch", "get all").forget();
    game.skip(Duration.ofMinutes(15));
    game.store().beforeNextCommit(() -> game.engine().tick());
    game.engine().tick();

    root.saw("An iron rake and two clay pots are here again.");
    assertThat(game.lyingIn("yard:shed")).hasSize(4);
  }

  @Test
  void anEmptyRoomCatchesUpWhenSomeoneEnters() {
    root.types("hatch", "get rake", "out");
    game.pass(Duration.ofMinutes(20));
    assertThat(game.lyingIn("yard:shed")).doesNotContain("iron rake");

    root.types("hatch").saw("You see two clay pots and an iron rake.");
    assertThat(root.texts()).hasSize(1);
  }

  @Test
  void keepingTwiceKeepsOneAndForgettingKeepsNone() {
    root.types("create/drop pebble", "reset/keep pebble", "reset/keep pebble", "get pebble");
    game.pass(Duration.ofMinutes(16));
    assertThat(game.lyingIn("yard:gate")).containsExactly("pebble");

    root.types("reset/forget pebble", "get pebble");
    game.pass(Duration.ofMinutes(16));
    assertThat(game.lyingIn("yard:gate")).isEmpty();
    root.isRefused("reset/keep me", "items and NPCs");
  }
}
