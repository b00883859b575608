package io.wispmud.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.testing.TestFeature;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the released jars beside today's code, as during a deploy, and after it, as on a rollback.
 */
class DeployTest {
  private static final SavedGame SAVED = SavedGame.EVERY_KIND;
  private static final TimerType<String> AUCTION = TimerType.of("auction", String.class);

  private final MemoryStore store = SAVED.asSaved();
  private final List<String> fired = new ArrayList<>();
  private final MixedGame game =
      new MixedGame(
          store,
          SAVED.resumeAt(),
          TestFeature.of(
              "later", registry -> registry.timer(AUCTION, (turn, lot) -> fired.add(lot))));

  static Stream<Arguments> transcripts() {
    return SAVED.transcripts().stream()
        .flatMap(
            file ->
                Stream.of(MixedGame.Serving.BOTH, MixedGame.Serving.RELEASE)
                    .map(serving -> Arguments.of(serving, file.getFileName())));
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void anUpgradedGamePlaysOnWithTheReleaseTakingSomeOrAllOfItsTurns(
      MixedGame.Serving serving, Path transcript) throws IOException {
    game.upgrade(SavedGame.COMMON);
    game.servedBy(serving).recover();
    Transcript.play(SAVED.folder().resolve(transcript), game);
  }

  /**
   * Stores the channel trade as a later version might, with a mark that the release does not know.
   */
  private Key markTradePrivate(int format) {
    Row row = store.list("definitions#channel", "channel#trade", 1).rows().get(0);
    ObjectNode body = ((ObjectNode) Json.tree(row.body())).put("private", true);
    store.commit(
        List.of(
            new Change.Put(new Row(row.key(), 7, format, Json.write(body), null), row.version())));
    return row.key();
  }

  private static Player rootsCharacter(Turn turn) {
    return turn.world().player(turn.accounts().require("Root").lastPlayed().orElseThrow());
  }

  private String bodyOf(Key key) {
    return store.get(Set.of(key)).get(key).body();
  }

  @Test
  void theReleaseIgnoresAFieldThatIsAddedToARowAndThenErasesIt() {
    Key trade = markTradePrivate(1);

    game.servedBy(MixedGame.Serving.RELEASE)
        .logIn("Root")
        .types("trade Still open.", "channel/desc trade = Wares");

    assertThat(bodyOf(trade)).contains("Wares").doesNotContain("private");
  }

  @Test
  void theReleaseRefusesARowOfALaterFormatAndLeavesItWhole() {
    Seat root = game.logIn("Root");
    Key trade = markTradePrivate(2);
    String before = bodyOf(trade);

    game.servedBy(MixedGame.Serving.RELEASE);
    root.isRefused("trade A secret.", "went wrong")
        .isRefused("channel/desc trade = Wares", "went wrong");

    assertThat(bodyOf(trade)).isEqualTo(before);
    assertThat(store.dump()).doesNotContain("\"text\":\"A secret.\"");
  }

  @Test
  void aRowOfItsOwnAndANewFieldOutlastTheReleasesEdits() {
    RowType<String> plaque = RowType.of("plaque", String.class);
    Field<String> motto = Field.of("motto", Formats.TEXT, "", "").migrating(old -> old);
    Seat root = game.logIn("Root");

    game.run(
        turn -> {
          turn.rows().put(rootsCharacter(turn).place().state(plaque), "Built in spring");
          turn.definitions()
              .edit(
                  Room.TYPE,
                  rootsCharacter(turn).place().room().id(),
                  room -> room.with(room.traits().with(motto, "Grind on")));
        });

    game.servedBy(MixedGame.Serving.RELEASE);
    root.types("desc here = Rewritten by the release.", "look")
        .sawSomewhere("Rewritten by the release.");

    game.run(
        turn -> {
          assertThat(turn.rows().peek(rootsCharacter(turn).place().state(plaque)))
              .contains("Built in spring");
          assertThat(rootsCharacter(turn).place().get(motto)).isEqualTo("Grind on");
        });
  }

  @Test
  void theReleaseFailsOnAFieldOfALaterFormatRatherThanMisreadIt() {
    Seat root = game.logIn("Root");
    game.run(
        turn ->
            rootsCharacter(turn)
                .alter(
                    traits -> traits.with(Fields.DESCRIPTION.migrating(old -> old), Prose.NONE)));

    game.servedBy(MixedGame.Serving.RELEASE);
    root.isRefused("look me", "went wrong");
  }

  @Test
  void aNewKindOfTimerWaitsOutARollback() {
    game.run(turn -> turn.timers().set(AUCTION, "1", turn.now().plusSeconds(5), "a millstone"));

    game.servedBy(MixedGame.Serving.RELEASE).pass(130);
    assertThat(fired).isEmpty();
    game.servedBy(MixedGame.Serving.TODAY).pass(60);

    assertThat(fired).containsExactly("a millstone");
  }
}
