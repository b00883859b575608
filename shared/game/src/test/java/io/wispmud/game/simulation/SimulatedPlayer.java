package io.wispmud.game.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A simulated player who follows the protocol over an unreliable connection, and counts the lines
 * that the game has confirmed.
 */
final class SimulatedPlayer {
  final String name;
  final List<String> posted = new ArrayList<>();
  int minted;

  private final Rig.Chair chair;
  private final List<String> sent = new ArrayList<>();
  private String line;
  private long seq;

  SimulatedPlayer(Rig rig, String name, Rank rank) {
    this.name = name;
    chair = rig.join(name, rank);
    seq = chair.ack();
  }

  /** Types a line, or resends the previous one if that has no reply yet. */
  void type(String next) {
    read();
    if (line == null) {
      line = next.replace("#", name + "-" + (seq + 1));
      sent.add(Json.write(Map.of("type", "input", "seq", ++seq, "lines", List.of(line))));
    }
    chair.send(sent.get(sent.size() - 1));
  }

  /** Resends one of the last three frames, as a delayed duplicate. */
  void echo(Random dice) {
    if (!sent.isEmpty()) {
      chair.send(sent.get(Math.max(0, sent.size() - 1 - dice.nextInt(3))));
    }
  }

  void lose(boolean noticed) {
    if (noticed) {
      chair.drops();
    } else {
      chair.vanishes();
    }
  }

  void resume() {
    chair.reconnect();
    chair.send(Json.write(Map.of("type", "hello", "protocol", 1, "resume", chair.token())));
  }

  boolean isCut() {
    return !chair.isOpen()
        || chair.errors().stream().anyMatch(error -> error.contains("no session"));
  }

  /** Reconnects once faults are off, and gets the reply to the last frame. */
  void settle() {
    resume();
    read();
    if (line != null) {
      type("");
      read();
    }
    assertThat(line).as("%s's line that is never answered", name).isNull();
  }

  void read() {
    assertThat(chair.errors())
        .as("after %s", line)
        .noneMatch(error -> error.contains("went wrong") || error.contains("but the next line"));
    for (JsonNode frame : chair.frames()) {
      if (line != null && frame.path("re").asLong() == seq) {
        if (!frame.findValuesAsText("kind").contains("error")) {
          minted += line.equals("mint") ? 1 : 0;
          if (line.startsWith("public ")) {
            posted.add(line.substring("public ".length()));
          }
        }
        line = null;
      }
    }
    chair.forget();
  }
}
