package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.wispmud.engine.testing.Rig;
import io.wispmud.game.Features;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.local.sqlite.DataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The local host, when its disk or its clients misbehave, and when it is told to stop. */
class HarshConditionsIT {
  private static final String LONG = "word ".repeat(780);

  @TempDir Path scratch;

  private MudProcess start() throws IOException {
    return MudProcess.game(scratch, Map.of(), "run", "--data", "data");
  }

  private List<String> log() throws IOException {
    try (DataFolder folder = DataFolder.open(scratch.resolve("data"))) {
      Rig reader = new Rig(folder.store(), Features.standard());
      reader.skip(Duration.between(reader.now(), Instant.now()));
      return reader.call(turn -> ChannelLog.after(turn, "public", 0, Integer.MAX_VALUE)).stream()
          .map(post -> post.words().text())
          .toList();
    }
  }

  /** Returns how many lines were acknowledged before one was not. */
  private static int postUntilUnanswered(SocketSeat seat, String padding, AtomicInteger done) {
    while (true) {
      long number = seat.ack() + 1;
      seat.forget();
      seat.sends("public " + padding + done.get());
      seat.eventually(
          () ->
              assertThat(
                      seat.ack() == number
                          || seat.closed().isDone()
                          || seat.texts().toString().contains("not confirmed"))
                  .isTrue());
      if (seat.ack() < number) {
        return done.get();
      }
      done.incrementAndGet();
    }
  }

  @Test
  void aDiskThatTakesNoMoreConfirmsNothingAndLosesNothing() throws IOException {
    int confirmed;
    try (MudProcess game =
        MudProcess.gameWithFilesOfAtMost(3000, scratch, "run", "--data", "data")) {
      SocketSeat ann = game.join("Ann");
      confirmed = postUntilUnanswered(ann, LONG, new AtomicInteger());
      ann.sawSomewhere("has not confirmed that");
      assertThat(ann.closed()).isNotDone();
    }
    assertThat(confirmed).isPositive();
    assertThat(log()).hasSize(confirmed).last().isEqualTo(LONG + (confirmed - 1));
    try (MudProcess game = start()) {
      game.join("Bo").types("look").saw("The First Room");
    }
  }

  @Test
  void onSigtermEachLineThatTookEffectIsAnswered() throws IOException {
    AtomicInteger done = new AtomicInteger();
    MudProcess game = start();
    SocketSeat ann = game.join("Ann");
    CompletableFuture<Integer> confirmed =
        CompletableFuture.supplyAsync(() -> postUntilUnanswered(ann, "", done));
    await().atMost(MudProcess.PATIENCE).until(() -> done.get() > 50);

    game.close();

    assertThat(log()).hasSize(confirmed.join());
    assertThat(ann.closed().join()).isEqualTo("Going Away");
    assertThat(game.output()).doesNotContain("ERROR", "WARN");
  }

  @Test
  void whoeverNeverReadsOrFloodsIsCutOffAndOthersPlayOn() throws IOException {
    try (MudProcess game = start()) {
      SocketSeat ann = game.join("Ann");
      SocketSeat deaf = game.join("Deaf");
      deaf.stopReading();
      String[] speeches = Collections.nCopies(7, "say " + LONG).toArray(String[]::new);
      for (int frames = 0; String.join("", ann.types("look").texts()).contains("Deaf"); frames++) {
        assertThat(frames).as("frames of 27 KB").isLessThan(2000);
        long end = ann.ack() + speeches.length;
        ann.sends(speeches);
        ann.eventually(() -> assertThat(ann.ack()).isEqualTo(end));
      }

      SocketSeat flood = game.join("Flood");
      for (int frames = 0; !flood.closed().isDone(); frames++) {
        assertThat(frames).as("frames sent without waiting").isLessThan(200_000);
        flood.sends("look");
      }
      ann.types("look").saw("The First Room");
    }
  }
}
