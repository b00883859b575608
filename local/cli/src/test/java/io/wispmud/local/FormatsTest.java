package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.storage.StorageCatalog;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.game.Features;
import io.wispmud.local.backup.BackupFile;
import io.wispmud.local.backup.BackupRestorer;
import io.wispmud.local.sqlite.DataFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks that games saved in each storage format still open and answer correctly. Each folder of
 * src/test/formats holds one saved game, both as a SQLite file and as a backup, and transcripts to
 * play against it. Never change these files: add a new folder for a new format.
 *
 * <p>In a transcript, a line that starts with "&gt;" is a frame to send. A "&lt;" line gives JSON
 * fields that some frame or event of the reply must have. A "~" line gives words that the reply's
 * text must contain.
 */
class FormatsTest {
  @TempDir Path scratch;

  static List<Path> transcripts() throws IOException {
    try (Stream<Path> all = Files.walk(Rig.home().resolve("local/cli/src/test/formats"))) {
      return all.filter(file -> file.toString().endsWith(".txt")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void theDataFileOpensAndAnswers(Path transcript) throws IOException {
    try (InputStream file =
        new GZIPInputStream(Files.newInputStream(transcript.resolveSibling("game.db.gz")))) {
      Files.copy(file, scratch.resolve("game.db"));
    }
    try (DataFolder folder = DataFolder.open(scratch)) {
      play(folder.store(), transcript);
    }
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void theBackupOpensAndAnswers(Path transcript) throws IOException {
    MemoryStore store = new MemoryStore();
    BackupFile backup = new BackupFile(transcript.resolveSibling("game.backup"));
    backup.verify();
    BackupRestorer.run(backup, new StorageCatalog(), store, false, rows -> {});
    play(store, transcript);
  }

  private static void play(Store store, Path transcript) throws IOException {
    Rig rig = new Rig(store, Features.standard());
    rig.skip(Duration.ofMinutes(1));
    Seat seat = rig.connect("192.0.2.1");
    for (String line : Files.readAllLines(transcript)) {
      String rest = line.replaceFirst("^. ", "");
      if (line.startsWith(">")) {
        rig.skip(Duration.ofSeconds(1));
        seat.forget();
        seat.send(rest);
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
