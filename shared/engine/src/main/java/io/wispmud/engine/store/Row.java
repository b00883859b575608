package io.wispmud.engine.store;

import io.wispmud.engine.api.PluginApi;
import java.time.Instant;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One value as the {@link Store} holds it: a key, a version and a JSON body. Features use the typed
 * rows of {@code turn.rows()} instead.
 */
@PluginApi
public final class Row {
  /** The version of a row that does not exist. */
  public static final long ABSENT = 0;

  /**
   * As an expected version: the row is written whatever is there, and so need not be read first.
   */
  public static final long ANY = -1;

  /** The most that a body may hold, in UTF-8 bytes. DynamoDB's limit is 400 KB with the key. */
  public static final int MAX_BYTES = 350_000;

  private final Key key;
  private final long version;
  private final int format;
  private final String body;
  private final @Nullable Instant expires;
  private volatile @Nullable Object decoded;

  public Row(Key key, long version, int format, String body, @Nullable Instant expires) {
    this.key = key;
    this.version = version;
    this.format = format;
    this.body = body;
    this.expires = expires;
  }

  public Key key() {
    return key;
  }

  /**
   * The stamp of the commit that wrote it. Stamps are random rather than counted, so a row that was
   * deleted and made again never passes for the old one.
   */
  public long version() {
    return version;
  }

  /** The version number of the body's format. */
  public int format() {
    return format;
  }

  /** JSON. */
  public String body() {
    return body;
  }

  /** When the store may discard it, to the second. It may keep it for days longer. */
  public @Nullable Instant expires() {
    return expires;
  }

  /**
   * Decodes the body and caches the result. The value must be immutable, since turns share it if
   * their store gives them the same instance.
   */
  public <T> T decoded(Class<T> shape, BiFunction<String, Class<T>, T> decoder) {
    Object known = decoded;
    if (shape.isInstance(known)) {
      return shape.cast(known);
    }
    T fresh = decoder.apply(body, shape);
    decoded = fresh;
    return fresh;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row row
        && key.equals(row.key)
        && version == row.version
        && format == row.format
        && body.equals(row.body)
        && Objects.equals(expires, row.expires);
  }

  @Override
  public int hashCode() {
    return Objects.hash(key, version);
  }

  @Override
  public String toString() {
    return key + " " + version + " " + body;
  }
}
