package io.wispmud.engine.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.text.Refusal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row within a turn: the row as it was read, whether it is a condition of the commit, and any
 * pending write.
 */
final class TrackedRow {
  private final Key key;
  private final long version;
  private final @Nullable Row live;
  private @Nullable Object decoded;
  private boolean imagined;
  private boolean guarded;
  private @Nullable Write write;

  /** A null value deletes. */
  private record Write(@Nullable Object value, int format, @Nullable Instant expires) {}

  /** An expired row reads as absent, but its version still counts until the store discards it. */
  TrackedRow(Key key, @Nullable Row stored, Instant now) {
    this.key = key;
    version = stored == null ? Row.ABSENT : stored.version();
    live =
        stored == null || (stored.expires() != null && !stored.expires().isAfter(now))
            ? null
            : stored;
  }

  /** A row that is to be written without having been read. */
  static TrackedRow blind(Key key, Instant now) {
    return new TrackedRow(key, new Row(key, Row.ANY, 0, "", Instant.MIN), now);
  }

  /** A row that is not in the store, and never will be. */
  static TrackedRow imagined(Key key, Instant now) {
    TrackedRow tracked = blind(key, now);
    tracked.imagined = true;
    return tracked;
  }

  boolean isImagined() {
    return imagined;
  }

  /** Returns an action that restores the present condition and pending write. */
  Runnable mark() {
    boolean wasGuarded = guarded;
    Write written = write;
    return () -> {
      guarded = wasGuarded;
      write = written;
    };
  }

  boolean isBlind() {
    return version == Row.ANY;
  }

  boolean isTouched() {
    return guarded && !imagined;
  }

  <T> Optional<T> value(RowType<T> type) {
    if (write != null) {
      return Optional.ofNullable(write.value()).map(type.shape()::cast);
    }
    if (decoded == null && live != null) {
      decoded = type.decode(live);
    }
    return Optional.ofNullable(decoded).map(type.shape()::cast);
  }

  /** The row as it was read, unless it is absent or this turn has deleted it. */
  Optional<Row> stored() {
    return write != null && write.value() == null ? Optional.empty() : Optional.ofNullable(live);
  }

  Optional<Instant> expiry() {
    return write != null
        ? Optional.ofNullable(write.expires())
        : Optional.ofNullable(live).map(Row::expires);
  }

  TrackedRow guard() {
    guarded = true;
    return this;
  }

  void write(RowType<?> type, @Nullable Object value, @Nullable Instant expires) {
    if (live != null) {
      type.checkFormat(live);
    }
    guarded = true;
    write =
        value == null && version == Row.ABSENT ? null : new Write(value, type.format(), expires);
  }

  void erase() {
    guarded = true;
    write = version == Row.ABSENT ? null : new Write(null, 0, null);
  }

  void rollBack() {
    guarded = false;
    write = null;
  }

  Optional<Change> change(long stamp) {
    if (!isTouched()) {
      return Optional.empty();
    }
    if (write == null) {
      return Optional.of(new Change.Check(key, version));
    }
    if (write.value() == null) {
      return Optional.of(new Change.Delete(key, version));
    }
    String body = Json.write(write.value());
    if (body.length() > Row.MAX_BYTES / 3 && body.getBytes(UTF_8).length > Row.MAX_BYTES) {
      throw new Refusal(
          "That would put more in one place than the game can store (%d KB)."
              .formatted(Row.MAX_BYTES / 1000));
    }
    Row row = new Row(key, stamp, write.format(), body, write.expires());
    if (write.value() instanceof Exact exact) {
      row.decoded(Exact.class, (json, shape) -> exact);
    }
    return Optional.of(new Change.Put(row, version));
  }
}
