package io.wispmud.game.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.testing.Concurrently;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.things.Player;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.game.channels.Post;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Tests that a store resolves race conditions between players who act at once. Each store adapter's
 * test extends this.
 */
public abstract class RaceContract {
  private static final int PLAYERS = 16;

  protected abstract Store emptyStore();

  private static List<Rig.Chair> crowd(TestGame game) {
    return IntStream.range(0, PLAYERS).mapToObj(i -> game.join("P" + i, Rank.BUILDER)).toList();
  }

  @Test
  public void ofSixteenWhoGrabOneThingExactlyOneHasIt() {
    TestGame game = new TestGame(emptyStore());
    List<Rig.Chair> players = crowd(game);
    for (int round = 1; round <= 3; round++) {
      players.get(0).types("create/drop pearl");

      assertThat(Concurrently.run(PLAYERS, i -> players.get(i).tries("get pearl")))
          .containsOnlyOnce(true);
      assertThat(IntStream.range(0, PLAYERS).map(i -> game.carriedBy("P" + i).size()).sum())
          .isEqualTo(round);
      assertThat(game.lyingIn("yard:gate")).isEmpty();
    }
  }

  @Test
  public void ofManyKillingBlowsAtOnceOneLeavesACorpseAndOneIsRewarded() {
    TestGame game = new TestGame(emptyStore());
    List<Rig.Chair> players =
        IntStream.range(0, 4).mapToObj(i -> game.join("P" + i, Rank.OWNER)).toList();
    players.forEach(
        player ->
            player.types(
                "create maul",
                "edit maul/slot = hand",
                "edit maul/damage = 500",
                "edit maul/bonuses = {accuracy: 100}",
                "wield maul"));
    players
        .get(0)
        .types(
            "define loot-table purse = coins: 7",
            "create rat:npc",
            "edit rat/loot = purse",
            "edit rat/bonuses = {dodge: -100}");
    game.forgetOutput();

    Concurrently.run(
        4,
        i -> {
          players.get(i).sends("kill rat");
          return true;
        });

    assertThat(game.lyingIn("yard:gate")).containsExactly("the corpse of a rat");
    assertThat(players.stream().flatMap(player -> player.texts().stream()))
        .filteredOn(text -> text.contains("experience"))
        .hasSize(1);
    players.get(0).types("loot").sawSomewhere("seven coins");
  }

  @Test
  public void sixteenWhoEnterARoomAtOnceAllArriveAndResetItOnce() {
    TestGame game = new TestGame(emptyStore());
    List<Rig.Chair> players = crowd(game);

    assertThat(Concurrently.run(PLAYERS, i -> players.get(i).tries("hatch"))).containsOnly(true);
    assertThat(game.<List<Player>>call(turn -> turn.world().place("yard:shed").players()))
        .hasSize(PLAYERS);
    assertThat(game.lyingIn("yard:shed")).hasSize(4);
  }

  @Test
  public void sixteenWhoSpeakOnAChannelAtOnceAreAllLoggedInOneOrder() {
    TestGame game = new TestGame(emptyStore());
    List<Rig.Chair> players = crowd(game);

    assertThat(Concurrently.run(PLAYERS, i -> players.get(i).tries("public hello")))
        .containsOnly(true);
    List<Post> log = game.call(turn -> ChannelLog.after(turn, "public", 0, 100));
    assertThat(log).extracting(Post::speaker).hasSize(PLAYERS).doesNotHaveDuplicates();
    assertThat(log).extracting(Post::number).isSorted().endsWith((long) PLAYERS);
  }
}
