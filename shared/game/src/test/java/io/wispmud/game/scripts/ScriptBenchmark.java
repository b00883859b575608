package io.wispmud.game.scripts;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Seat;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/**
 * Times handlers, side by side over the in-memory store. It runs only when it is named; see the
 * docs.
 */
class ScriptBenchmark {
  private static final int LINES = 20_000;

  @Test
  void handlers() {
    TestGame game = new TestGame();
    Seat root = game.join("Root", Rank.OWNER);
    System.out.printf(
        "first script: %.0f ms%n",
        millis(
            () ->
                root.types(
                    "script yard:lawn = on('say', e => room.tell('The walls repeat: ' +"
                        + " e.text))")));
    stop("cold", game, root);
    Seat plain = game.join("Ann").types("hatch", "up");
    Seat scripted = game.join("Bo").types("north");
    double[][] times = new double[2][LINES];
    for (int i = -LINES; i < LINES; i++) {
      times[0][Math.max(0, i)] = millis(() -> plain.types("say hello"));
      times[1][Math.max(0, i)] = millis(() -> scripted.types("say hello"));
      scripted.saw("The walls repeat: hello");
    }
    for (int i = 0; i < 2; i++) {
      Arrays.sort(times[i]);
      System.out.printf(
          "say, %s: median %.2f ms, p99 %.2f ms%n",
          i == 0 ? "no script" : "scripted", times[i][LINES / 2], times[i][LINES * 99 / 100]);
    }
    stop("warm", game, root);
  }

  private static void stop(String label, TestGame game, Seat root) {
    for (HostileScript hostile : HostileScript.all()) {
      root.types("script here = on('say', e => { " + hostile.body() + " })");
      game.skip(Duration.ofSeconds(1));
      System.out.printf("%s, %s: %.0f ms%n", label, hostile, millis(() -> root.types("say hello")));
      root.sawSomewhere("has failed");
    }
  }

  private static double millis(Runnable work) {
    long began = System.nanoTime();
    work.run();
    return (System.nanoTime() - began) / 1e6;
  }
}
