package io.wispmud.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.testing.Concurrently;
import io.wispmud.engine.testing.Rig;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineRunnerTest {
  private final MemoryStore memory = new MemoryStore();
  private final Rig rig = Rig.bare(memory, new ProbeCommands());
  private final Rig.Chair ann = rig.join("Ann", Rank.BUILDER);
  private final Rig.Chair bo = rig.join("Bo");

  private int count() {
    return rig.call(ProbeCommands::count);
  }

  @Test
  void aRepeatedFrameTakesEffectOnceAndGetsTheSameReplies() {
    ann.sends("count", "count");
    List<JsonNode> first = ann.frames();
    ann.forget();
    ann.repeats();

    assertThat(ann.frames()).hasSize(2).isEqualTo(first);
    assertThat(bo.texts()).containsExactly("Count 1", "Count 2");
    assertThat(count()).isEqualTo(2);
  }

  @Test
  void copiesOfAFrameThatArriveTogetherTakeEffectOnce() {
    String frame = "{\"type\":\"input\",\"seq\":2,\"lines\":[\"count\",\"count\",\"count\"]}";
    Concurrently.run(
        6,
        thread -> {
          ann.send(frame);
          return true;
        });

    assertThat(count()).isEqualTo(3);
    assertThat(bo.texts()).containsExactlyInAnyOrder("Count 1", "Count 2", "Count 3");
  }

  @Test
  void aConflictRunsTheRulesAgainAndDeliversOnlyTheLastRun() {
    rig.store()
        .beforeNextCommit(
            () ->
                rig.run(turn -> turn.rows().put(ProbeCommands.COUNT, new ProbeCommands.Count(10))));
    ann.types("count");

    assertThat(bo.texts()).containsExactly("Count 11");
  }

  @Test
  void nothingIsDeliveredBeforeTheCommit() {
    List<JsonNode> early = new ArrayList<>();
    rig.store()
        .beforeNextCommit(() -> Stream.of(ann, bo).forEach(seat -> early.addAll(seat.frames())));
    ann.types("count");

    assertThat(early).isEmpty();
    bo.saw("Count 1");
  }

  @Test
  void aRankThatIsLostDuringTheTurnStopsIt() {
    rig.store()
        .beforeNextCommit(
            () ->
                rig.run(
                    turn -> {
                      Online online =
                          turn.presence().everyone().stream()
                              .filter(player -> player.name().equals("Ann"))
                              .findFirst()
                              .orElseThrow();
                      Ref<Account> account =
                          Account.ROW.at(
                              turn.rows()
                                  .require(Session.ROW.at(online.session()))
                                  .login()
                                  .account());
                      turn.rows().put(account, turn.rows().require(account).withRank(Rank.PLAYER));
                    }));

    ann.isRefused("staffcount", "There is no command");
    assertThat(count()).isZero();
  }

  @Test
  void endlessConflictsEndInARefusal() {
    for (int i = 0; i < 24; i++) {
      rig.store()
          .aroundNextCommit(
              commit -> {
                throw new Conflict("planted");
              });
    }

    ann.isRefused("count", "nothing was done");
    assertThat(count()).isZero();
  }

  @Test
  void aRefusalUndoesWritesAndOutput() {
    ann.isRefused("balk", "No.");

    assertThat(ann.texts()).containsExactly("No.");
    bo.sawNothing();
    assertThat(count()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"crash", "loop"})
  void aFaultCommitsNothingAndGivesAnId(String line) {
    ann.isRefused(line, "nothing was done");

    assertThat(ann.texts())
        .singleElement()
        .asString()
        .matches(".*fault [0-9a-z]{8}\\.")
        .doesNotContain("Exception");
    bo.sawNothing();
    ann.types("count").saw("Count 1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCommitWithNoAnswerIsNotAcknowledgedAndTheResendSettlesIt(boolean itWasMade) {
    rig.store()
        .aroundNextCommit(
            commit -> {
              if (itWasMade) {
                commit.run();
              }
              throw new StoreFailure("planted", new IOException("timed out"));
            });
    ann.sends("count");
    assertThat(ann.ack()).isEqualTo(1);

    ann.repeats();
    assertThat(ann.ack()).isEqualTo(2);
    ann.saw("Count 1");
    assertThat(count()).isEqualTo(1);
  }

  @Test
  void aLineThatSkipsANumberIsNotRun() {
    ann.send("{\"type\":\"input\",\"seq\":5,\"lines\":[\"count\"]}");

    ann.saw("That is line 5, but the next line of this session is 2.");
    ann.types("count").saw("Count 1");
  }

  @Test
  void aLineIsMeasuredInCharacters() {
    ann.types("repeat " + "😀".repeat(3993));
    ann.isRefused("repeat " + "x".repeat(3994), "4,000 characters");
  }

  @Test
  void longOutputIsSplitAndOnlyItsLastFrameAcknowledges() {
    String words = "😀\"é".repeat(1000);
    ann.types("repeat " + words);

    List<JsonNode> frames = ann.frames();
    assertThat(frames)
        .hasSizeGreaterThan(3)
        .allMatch(frame -> Json.write(frame).getBytes(UTF_8).length < Limits.FRAME_BYTES);
    assertThat(frames.stream().filter(frame -> frame.has("ack")))
        .containsExactly(frames.get(frames.size() - 1));
    assertThat(String.join("", ann.texts())).isEqualTo(words.repeat(30));
  }

  @Test
  void aFrameWithTooManyLinesOrBytesIsRefusedWholeAndAcknowledged() {
    ann.sends(Collections.nCopies(21, "count").toArray(String[]::new));
    ann.sends("count", "x".repeat(40_000));

    assertThat(ann.errors()).hasSize(2);
    ann.sawSomewhere("the limit is 20").sawSomewhere("the limit is 32 KB");
    assertThat(ann.ack()).isEqualTo(24);
    ann.types("count").saw("Count 1");
  }

  @Test
  void aBurstOfFortyIsAllowedAndThenTenASecond() {
    rig.skip(Duration.ofMinutes(1));
    IntStream.range(0, 45).forEach(i -> ann.sends("count"));
    assertThat(count()).isEqualTo(40);
    assertThat(ann.errors()).hasSize(5).allMatch(error -> error.contains("10 commands a second"));

    rig.skip(Duration.ofSeconds(1));
    IntStream.range(0, 45).forEach(i -> ann.sends("count"));
    assertThat(count()).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"type":                                     | not valid JSON
          {"type":"ping"} x                            | not valid JSON
          ''                                           | not valid JSON
          null                                         | JSON object
          [1]                                          | JSON object
          {"type":"dance"}                             | no frame type "dance"
          {"type":"input","lines":["count"]}           | needs "seq"
          {"type":"input","seq":0,"lines":["count"]}   | needs "seq"
          {"type":"input","seq":2.5,"lines":["count"]} | needs "seq"
          {"type":"input","seq":2,"lines":"count"}     | needs "lines"
          {"type":"input","seq":2,"lines":[]}          | needs "lines"
          {"type":"input","seq":2,"lines":[null]}      | needs "lines"
          {"type":"hello","protocol":2}                | speaks protocol 1
          """)
  void aBadFrameGetsAReasonAndTheSessionGoesOn(String frame, String reason) {
    ann.send(frame);

    assertThat(ann.errors()).singleElement().asString().contains(reason);
    ann.types("count").saw("Count 1");
  }

  @Test
  void inputBeforeHelloIsToldSo() {
    Rig.Chair early = rig.connect("192.0.2.9");
    early.sends("count");

    assertThat(early.errors()).singleElement().asString().contains("hello");
    assertThat(early.ack()).isZero();
  }

  @Test
  void aRowOfALaterFormatIsRefusedAndLeftAlone() {
    Row future = new Row(ProbeCommands.COUNT.key(), 1, 2, "{\"value\":7}", null);
    memory.commit(List.of(new Change.Put(future, Row.ABSENT)));

    ann.isRefused("count", "nothing was done");
    assertThatThrownBy(() -> rig.run(turn -> turn.rows().delete(ProbeCommands.COUNT)))
        .hasMessageContaining("Upgrade");
    assertThat(memory.get(Set.of(future.key()))).containsValue(future);
  }

  @Test
  void aForbiddenCommandLooksUnknownAndIsNeverSuggested() {
    bo.isRefused("staffcount", "There is no command \"staffcount\". Type help");
    bo.isRefused("staffcuont", "Type help");
    ann.isRefused("staffcuont", "Did you mean \"staffcount\"?");
    ann.types("@StaffCount").saw("Count 1");
  }
}
