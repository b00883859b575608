package io.wispmud.local.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.wispmud.engine.rows.Migration;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.storage.StorageCatalog;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.testing.TestGame;
import io.wispmud.local.process.CliFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
  record Note(String text) {}

  private static final RowType<Note> NOTE =
      RowType.of("note", Note.class).migrating(Migration.renameField("txt", "text"));

  private final StorageCatalog catalog = new StorageCatalog();
  @TempDir Path folder;
  private final MemoryStore original = new MemoryStore();
  private final TestGame game = new TestGame(original);
  private final Rig.Chair ann = game.join("Ann", Rank.BUILDER);
  private BackupFile file;

  @BeforeEach
  void backUp() {
    ann.types("create 천사의 등불", "public Hello 😀");
    IntStream.range(0, 150).forEach(i -> ann.types("create/drop stone"));
    file = new BackupFile(folder.resolve("game.backup"));
    file.write(original, count -> {});
  }

  /**
   * Returns a store's rows as sorted text, for comparison. It leaves out what a restore changes:
   * each row's version, and the revision row that keeps definition caches up to date.
   */
  private static List<String> contents(WholeStore store) {
    List<String> rows = new ArrayList<>();
    store.scan(
        row -> rows.add(row.key() + " " + row.format() + " " + row.expires() + " " + row.body()));
    return rows.stream().filter(row -> !row.startsWith("revision#")).sorted().toList();
  }

  private BackupFile zipped(String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("other")))) {
      out.write(text.getBytes(UTF_8));
    }
    return new BackupFile(folder.resolve("other"));
  }

  @Test
  void aRestoredGameIsWhole() {
    MemoryStore copy = new MemoryStore();
    BackupRestorer.run(file, catalog, copy, false, count -> {});

    assertThat(contents(copy)).hasSizeGreaterThan(150).isEqualTo(contents(original));
  }

  @Test
  void aGameWithDataIsReplacedOnlyByForceAndItsWarmProcessesNotice() {
    ann.types("desc here = Changed.", "create extra", "look", "look");
    game.skip(Duration.ofSeconds(5));
    ann.types("look", "look");
    List<String> before = contents(original);
    assertThatThrownBy(() -> BackupRestorer.run(file, catalog, original, false, count -> {}))
        .hasMessageContaining("--force");
    assertThat(contents(original)).isEqualTo(before);

    BackupRestorer.run(file, catalog, original, true, count -> {});
    ann.resumes();
    ann.types("look").saw("A gate in a wall.");
    assertThat(game.carriedBy("Ann")).containsExactly("천사의 등불");
  }

  @Test
  void nobodyPlaysOnAGameThatIsHalfRestored() {
    long before = ann.ack();
    BackupRestorer.run(
        file,
        catalog,
        original,
        true,
        count -> {
          if (count == 1) {
            ann.forget();
            game.connect("192.0.2.5").send("{\"type\":\"hello\",\"protocol\":1}");
            assertThatThrownBy(() -> game.engine().hasWorld())
                .hasMessageContaining("restore is not finished");
          }
        });

    assertThat(contents(original)).filteredOn(row -> row.startsWith("session#")).hasSize(1);
    ann.resumes();
    assertThat(ann.ack()).isEqualTo(before);
  }

  @Test
  void aRestoreThatIsCutOffIsKnownAndCanBeDoneAgain() {
    MemoryStore copy = new MemoryStore();
    assertThatThrownBy(
            () ->
                BackupRestorer.run(
                    file, catalog, copy, false, count -> assertThat(count).isLessThan(120)))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> BackupRestorer.checkFinished(copy)).hasMessageContaining("cut off");

    BackupRestorer.run(file, catalog, copy, false, count -> {});
    assertThat(contents(copy)).isEqualTo(contents(original));
  }

  @Test
  void aFileThatIsCutShortAnywhereIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(file.path());
    for (int length : new int[] {0, 5, 20, whole.length / 2, whole.length - 9, whole.length - 1}) {
      Files.write(file.path(), Arrays.copyOf(whole, length));

      assertThatThrownBy(file::verify).as("%d bytes", length).isInstanceOf(CliFailure.class);
    }
  }

  @Test
  void aFileThatLacksARowOrIsForeignOrNewerIsRefused() throws IOException {
    String text;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file.path()))) {
      text = new String(in.readAllBytes(), UTF_8);
    }

    assertThat(zipped(text).verify()).isGreaterThan(150);
    assertThatThrownBy(zipped(text.replaceFirst("\n.*\n", "\n"))::verify)
        .hasMessageContaining("damaged");
    assertThatThrownBy(zipped(text.replaceFirst("\n.*\n", "\n{}\n"))::verify)
        .hasMessageContaining("damaged");
    assertThatThrownBy(zipped(text.replaceFirst(":1}", ":2}"))::verify)
        .hasMessageContaining("later version");
    BackupFile later = zipped(text.replaceFirst("\"format\":1", "\"format\":2"));
    assertThatThrownBy(() -> later.verifyRestorable(catalog, false))
        .hasMessageContaining("later version");
    assertThatThrownBy(zipped("a shopping list, and a long one")::verify)
        .hasMessageContaining("not a WispMUD backup");
  }

  private BackupFile backupOfNote(int format, String body) {
    MemoryStore store = new MemoryStore();
    store.commit(
        List.of(new Change.Put(new Row(NOTE.at("a").key(), 1, format, body, null), Row.ABSENT)));
    file.write(store, count -> {});
    return file;
  }

  @Test
  void aRestoreMigratesEachRow() {
    catalog.addType(NOTE);
    MemoryStore copy = new MemoryStore();

    BackupRestorer.run(backupOfNote(1, "{\"txt\":\"hi\"}"), catalog, copy, false, count -> {});

    assertThat(copy.get(Set.of(NOTE.at("a").key())).values())
        .extracting(Row::format, Row::body)
        .containsExactly(tuple(2, "{\"text\":\"hi\"}"));
  }

  @Test
  void aRowThatCannotBeMigratedOrIsOfALaterFormatIsFoundBeforeTheRestore() {
    catalog.addType(NOTE);

    assertThatThrownBy(() -> backupOfNote(1, "[]").verifyRestorable(catalog, false))
        .hasMessageContaining("note#a/note")
        .hasMessageContaining("cannot be migrated");
    assertThatThrownBy(() -> backupOfNote(3, "{}").verifyRestorable(catalog, true))
        .hasMessageContaining("later version");
  }

  @Test
  void aRemovedPluginsRowsAreRestoredOnlyWhenAskedFor() {
    BackupFile backup = backupOfNote(2, "{}");

    assertThatThrownBy(() -> backup.verifyRestorable(catalog, false))
        .hasMessageContaining("--keep-unknown");
    assertThat(backup.verifyRestorable(catalog, true)).isEqualTo(1);
  }
}
