package io.wispmud.local.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.storage.StorageCatalog;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.text.Literals;
import io.wispmud.local.process.CliFailure;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A backup of a whole game, as gzipped lines of JSON: a header, one line for each row, and a count
 * of the rows. Each row keeps its own format number, so this class never needs to parse its body.
 */
public record BackupFile(Path path) {
  private static final String MAGIC = "{\"wispmud-backup\":";
  private static final int VERSION = 1;

  private record Line(
      String partition, String sort, int format, String body, @Nullable Instant expires) {}

  /**
   * Writes every row of the store, and returns how many there were. The file appears at its path
   * only after it is complete and flushed to disk.
   */
  public long write(WholeStore store, Consumer<Long> progress) {
    AtomicLong count = new AtomicLong();
    try {
      // Only its owner can read a temporary file, which protects the password hashes in a backup.
      Path partial =
          Files.createTempFile(
              requireNonNull(path.toAbsolutePath().getParent()), ".backup", ".partial");
      try {
        try (Writer out =
            new OutputStreamWriter(
                new GZIPOutputStream(Files.newOutputStream(partial), 1 << 16), UTF_8)) {
          out.write(MAGIC + VERSION + "}\n");
          store.scan(
              row -> {
                append(
                    out,
                    new Line(
                        row.key().partition(),
                        row.key().sort(),
                        row.format(),
                        row.body(),
                        row.expires()));
                progress.accept(count.incrementAndGet());
              });
          append(out, Map.of("rows", count.get()));
        }
        try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new CliFailure(
          path + " cannot be written. Check that its folder exists and has space.", e);
    }
    return count.get();
  }

  /**
   * Reads the whole file and returns its number of rows. Throws a {@link CliFailure} unless it is a
   * complete backup.
   */
  public long verify() {
    return read(row -> {});
  }

  /**
   * Like {@link #verify}, and also fails unless this version and its plugins can read or migrate
   * every row.
   *
   * @param keepUnknown whether to accept rows in any format if their type is undeclared, as a
   *     removed plugin's are
   */
  public long verifyRestorable(StorageCatalog catalog, boolean keepUnknown) {
    return read(
        row -> {
          Optional<RowType<?>> type = catalog.typeOf(row.key());
          if (type.isPresent() && row.format() > type.get().format()) {
            throw later();
          }
          if (type.isEmpty() && row.format() > RowType.LATEST_FORMAT && !keepUnknown) {
            throw new CliFailure(
                path
                    + " has rows of the type "
                    + Literals.quote(RowType.nameOf(row.key()))
                    + " from a later version of WispMUD, or from a plugin that is not installed."
                    + " Upgrade or install that. To restore a removed plugin's rows as they are,"
                    + " add --keep-unknown.");
          }
          try {
            catalog.migrated(row);
          } catch (RuntimeException e) {
            throw new CliFailure(
                "The row "
                    + Literals.quote(row.key().toString())
                    + " of "
                    + path
                    + " cannot be migrated ("
                    + e
                    + "), so nothing was restored.",
                e);
          }
        });
  }

  /**
   * Passes each row to {@code each}, and returns how many there were. A backup does not store row
   * versions, so every row has the version {@link Row#ABSENT}.
   */
  long read(Consumer<Row> each) {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw new CliFailure(path + " is not a file that can be read. Check the path.");
    }
    try (InputStream file = Files.newInputStream(path);
        BufferedReader in = open(file)) {
      long count = 0;
      for (String text = in.readLine(); text != null; text = in.readLine()) {
        if (text.startsWith("{\"rows\":")) {
          // Reading past the end is what makes gzip check its checksum.
          if (!text.equals(Json.write(Map.of("rows", count))) || in.read() != -1) {
            break;
          }
          return count;
        }
        each.accept(row(text));
        count++;
      }
      throw new IOException("its count of rows is missing or wrong");
    } catch (IOException e) {
      throw new CliFailure(path + " is cut short or damaged. Use another copy of it.", e);
    }
  }

  private BufferedReader open(InputStream file) throws IOException {
    CliFailure foreign =
        new CliFailure(path + " is not a WispMUD backup. Name a file that mud backup wrote.");
    InputStream unzipped;
    try {
      unzipped = new GZIPInputStream(file, 1 << 16);
    } catch (IOException notGzip) {
      throw foreign;
    }
    if (!new String(unzipped.readNBytes(MAGIC.length()), UTF_8).equals(MAGIC)) {
      throw foreign;
    }
    BufferedReader in = new BufferedReader(new InputStreamReader(unzipped, UTF_8));
    if (!(VERSION + "}").equals(in.readLine())) {
      throw later();
    }
    return in;
  }

  private CliFailure later() {
    return new CliFailure(
        path + " was written by a later version of WispMUD. Upgrade to restore it.");
  }

  private static Row row(String text) throws IOException {
    try {
      JsonNode tree = Json.tree(text);
      if (!Stream.of("partition", "sort", "body").allMatch(field -> tree.path(field).isTextual())) {
        throw new IOException("a line is not a row");
      }
      Line line = Json.fromTree(tree, Line.class);
      return new Row(
          new Key(line.partition(), line.sort()),
          Row.ABSENT,
          line.format(),
          line.body(),
          line.expires());
    } catch (IllegalArgumentException e) {
      throw new IOException(e);
    }
  }

  private static void append(Writer out, Object line) {
    try {
      out.write(Json.write(line) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
