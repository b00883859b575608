package io.wispmud.game.starter;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * Plays a walkthrough's character: types lines at a person's pace, fights back, rests, and keeps
 * the transcript.
 */
final class WalkthroughTypist {
  private final Rig rig;
  private final Seat seat;
  private final WalkthroughLookup walkthroughLookup;
  private final Consumer<String> transcript;
  private final StringBuilder read = new StringBuilder();

  WalkthroughTypist(
      Rig rig, Seat seat, WalkthroughLookup walkthroughLookup, Consumer<String> transcript) {
    this.rig = rig;
    this.seat = seat;
    this.walkthroughLookup = walkthroughLookup;
    this.transcript = transcript;
    absorb();
  }

  /** Returns the output that has arrived since the last {@link #turnPage}. */
  String page() {
    return read.toString();
  }

  void turnPage() {
    read.setLength(0);
  }

  /** Returns whether the line was accepted. */
  boolean type(String line) {
    pause(2);
    transcript.accept(">>> " + line);
    boolean accepted = seat.tries(line);
    absorb();
    return accepted;
  }

  void pause(int seconds) {
    rig.pass(Duration.ofSeconds(seconds));
    absorb();
  }

  /** Fights until any fight here is over, using a Warden's skill, and a potion if health is low. */
  void fight() {
    for (int blows = 0; walkthroughLookup.isFighting(); blows++) {
      assertThat(blows).as("the length of a fight").isLessThan(300);
      fightOn(blows);
    }
    assertThat(page()).doesNotContain("You have died.");
  }

  void fightOn(int beat) {
    List<String> potions =
        walkthroughLookup.percent() < 40
            ? walkthroughLookup.carried(
                item -> Json.write(item.traits().flat()).matches("(?s).*drunk.*heal.*"))
            : List.of();
    if (!potions.isEmpty()) {
      type("drink #" + potions.get(0));
    } else if (beat % 4 == 0 && walkthroughLookup.passes("guild(wardens)")) {
      type("bash");
    } else {
      pause(2);
    }
  }

  void rest(int percent) {
    for (int waits = 0; walkthroughLookup.percent() < percent; waits++) {
      assertThat(waits).as("the length of a rest").isLessThan(600);
      pause(5);
      fight();
    }
  }

  private void absorb() {
    for (String text : seat.texts()) {
      transcript.accept(text);
      read.append(text).append('\n');
    }
    seat.forget();
  }
}
