package io.wispmud.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.testing.Seat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Plays a transcript against a game. A line that starts with "&gt;" is a frame to send, and one
 * with "+" is a number of seconds to let pass. A "&lt;" line gives JSON fields that some frame or
 * event since then must have. A "~" line gives words that its text must contain.
 */
final class Transcript {
  private Transcript() {}

  static void play(Path transcript, MixedGame game) throws IOException {
    Seat seat = game.connect();
    for (String line : Files.readAllLines(transcript)) {
      String rest = line.replaceFirst("^. ", "");
      if (line.startsWith(">")) {
        seat.forget();
        seat.send(rest);
      } else if (line.startsWith("+")) {
        seat.forget();
        game.pass(Integer.parseInt(rest));
      } else if (line.startsWith("<")) {
        assertThat(
                seat.frames().stream()
                    .flatMap(
                        frame ->
                            Stream.concat(Stream.of(frame), frame.path("events").valueStream())))
            .as(line)
            .anyMatch(sent -> has(sent, Json.tree(rest)));
      } else if (line.startsWith("~")) {
        seat.sawSomewhere(rest);
      }
    }
  }

  private static boolean has(JsonNode sent, JsonNode wanted) {
    return wanted.isObject()
        ? wanted
            .propertyStream()
            .allMatch(field -> has(sent.path(field.getKey()), field.getValue()))
        : wanted.equals(sent);
  }
}
