package io.wispmud.game;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.WatchedStore;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The budgets of docs/architecture.md, for a warm process. */
class BudgetsTest {
  private final TestGame game = new TestGame();
  private final Rig.Chair ann = game.join("Ann", Rank.BUILDER);
  private final Rig.Chair bo = game.join("Bo");

  private static final List<String> ROUND =
      List.of(
          "look",
          "say Hello.",
          "hatch",
          "get rake",
          "out",
          "drop rake",
          "get rake",
          "give rake to Bo");

  /** Plays the round, and returns what each line cost. */
  private Map<String, WatchedStore.Cost> round() {
    Map<String, WatchedStore.Cost> costs = new HashMap<>();
    ROUND.forEach(line -> costs.put(line, game.store().measure(() -> ann.types(line))));
    bo.types("hatch", "drop rake", "out");
    return costs;
  }

  private Map<String, WatchedStore.Cost> warmRound() {
    for (int i = 0; i < 4; i++) {
      game.skip(Duration.ofSeconds(2));
      round();
    }
    return round();
  }

  @ParameterizedTest
  @CsvSource({
    "look, 3, 1",
    "say Hello., 3, 1",
    "hatch, 4, 5",
    "out, 4, 5",
    "get rake, 4, 4",
    "drop rake, 4, 4",
    "give rake to Bo, 4, 4"
  })
  void aCommandKeepsToItsBudget(String line, int roundTrips, int rowsWritten) {
    WatchedStore.Cost cost = warmRound().get(line);

    assertThat(cost.roundTrips()).isBetween(1, roundTrips);
    assertThat(cost.rowsWritten()).isBetween(1, rowsWritten);
  }

  @Test
  void aStepIntoARoomThatIsDueForAResetKeepsToItToo() {
    warmRound();
    game.skip(Duration.ofHours(1));
    WatchedStore.Cost cost = game.store().measure(() -> ann.types("hatch"));

    assertThat(List.of(cost.roundTrips(), cost.rowsWritten())).containsExactly(4, 5);
  }

  @Test
  void lookingAndSpeakingNeedNoTransaction() {
    Map<String, WatchedStore.Cost> costs = warmRound();

    assertThat(List.of(costs.get("look"), costs.get("say Hello.")))
        .allMatch(cost -> cost.rowsChecked() == 0);
  }

  @Test
  void costsDoNotGrowWithTheWorldOrWithPlayersElsewhere() {
    Map<String, WatchedStore.Cost> small = warmRound();
    for (int i = 0; i < 60; i++) {
      game.join("Far" + i, Rank.BUILDER).types("dig/teleport Far Room", "create/drop stone");
    }

    assertThat(warmRound()).isEqualTo(small);
  }

  @Test
  void aTickWithNobodyOnlineReadsTwiceAndWritesNothing() {
    ann.types("hatch", "up");
    game.pass(Duration.ofMinutes(2));
    Stream.of(ann, bo).forEach(player -> player.types("quit"));
    game.pass(Duration.ofMinutes(1));

    assertThat(game.store().measure(game.engine()::tick))
        .isEqualTo(new WatchedStore.Cost(2, 0, 0, 0));
    assertThat(game.alarms()).isEmpty();
  }

  @Test
  void oneTurnSendsEachRecipientOneFrame() {
    bo.types("hatch", "get rake");
    game.skip(Duration.ofHours(1));
    ann.types("hatch");

    assertThat(bo.texts()).hasSize(2);
    assertThat(List.of(ann.frames(), bo.frames())).allMatch(frames -> frames.size() == 1);
  }
}
