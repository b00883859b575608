package io.wispmud.game.channels;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MissedPostsTest {
  private final MemoryStore memory = new MemoryStore();
  private final TestGame game = new TestGame(memory);
  private final Rig.Chair ann = game.join("Ann");
  private final Rig.Chair bo = game.join("Bo");

  private List<String> boResumes() {
    bo.forget();
    bo.resumes();
    return bo.texts();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatWasMissedIsReplayedOnceWhetherOrNotTheServerWasTold(boolean told) {
    ann.types("public seen");
    if (told) {
      bo.drops();
    } else {
      bo.vanishes();
    }
    ann.types("public one", "shout two", "public three");

    assertThat(boResumes())
        .containsExactly("[public] Ann: one", "[shout] Ann: two", "[public] Ann: three");
    assertThat(boResumes()).isEmpty();
    bo.drops();
    assertThat(boResumes()).isEmpty();
    ann.types("public live");
    bo.saw("[public] Ann: live");
  }

  @Test
  void aClientThatSaysWhatItHasSeenGetsWhatASilentSocketSwallowed() {
    ann.types("public seen", "public swallowed");
    bo.types("public own");
    bo.forget();
    bo.reconnect();
    bo.send(
        Json.write(
            Map.of(
                "type",
                "hello",
                "protocol",
                1,
                "resume",
                bo.token(),
                "seen",
                Map.of("channel/public", 1, "channel/admin", 0, "channel/shout", 99))));

    assertThat(bo.texts()).containsExactly("[public] Ann: swallowed");
    assertThat(bo.events("text").get(0).path("mark").toString())
        .isEqualTo("{\"log\":\"channel/public\",\"number\":2}");
  }

  @Test
  void whatWouldNotHaveBeenHeardIsNotReplayed() {
    Rig.Chair root = game.join("Root", Rank.OWNER);
    root.types("channel/create club");
    bo.types("channel/mute shout", "ignore Ann", "channel/sub club");
    bo.drops();
    root.types("shout muted", "channel/lock club = listen:perm(Admin)", "club locked");
    ann.types("public ignored");

    assertThat(boResumes()).isEmpty();
  }

  @Test
  void aLongAbsenceGetsTheLastHundredLinesAndTheWayToTheRest() {
    bo.drops();
    IntStream.rangeClosed(1, 130).forEach(i -> ann.types("public " + i));

    assertThat(boResumes())
        .hasSize(101)
        .endsWith("[public] Ann: 130")
        .first()
        .asString()
        .contains("missed 130 lines");
  }

  @Test
  void aPostThatCommitsDuringAResumeIsHeardOnce() {
    bo.drops();
    game.store().beforeNextCommit(() -> ann.sends("public racing"));

    assertThat(boResumes()).containsExactly("[public] Ann: racing");
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, true", "true, true"})
  void aDropOrAResumeBetweenAPostsCommitAndItsDeliveryLosesAndDoublesNothing(
      boolean dropsThen, boolean resumesThen) {
    bo.forget();
    if (!dropsThen) {
      bo.drops();
    }
    game.store()
        .aroundNextCommit(
            commit -> {
              commit.run();
              if (dropsThen) {
                bo.drops();
              }
              if (resumesThen) {
                bo.resumes();
              }
            });
    ann.types("public racing");
    if (!resumesThen) {
      bo.resumes();
    }

    assertThat(bo.texts()).containsExactly("[public] Ann: racing");
  }

  @Test
  void theOnlineIndexIsEmptyOnceEveryoneHasGone() {
    bo.types("channel/mute shout", "ignore Ann");
    bo.drops();
    ann.types("quit");
    game.pass(Duration.ofMinutes(17));

    assertThat(memory.list("online", "", 10).rows()).isEmpty();
  }
}
