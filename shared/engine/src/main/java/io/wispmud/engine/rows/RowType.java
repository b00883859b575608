package io.wispmud.engine.rows;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;

/**
 * A kind of row, whose body is an immutable record.
 *
 * @param name unique in the game, and part of each key
 * @param format stored with each row; a row of a later format is refused rather than misread
 */
@PluginApi
public record RowType<T>(String name, Class<T> shape, int format) {
  /** The highest format of any type. A backup that has a higher one is from a later version. */
  public static final int LATEST_FORMAT = 1;

  public RowType {
    if (format > LATEST_FORMAT) {
      throw new IllegalArgumentException("raise LATEST_FORMAT along with the format of " + name);
    }
  }

  public static <T> RowType<T> of(String name, Class<T> shape) {
    return new RowType<>(name, shape, 1);
  }

  /** The row with this id, in a partition of its own. */
  public Ref<T> at(String id) {
    return new Ref<>(this, new Key(name + "#" + id, name));
  }

  /** The row with this id in a shared partition, which can be listed. */
  public Ref<T> in(String partition, String id) {
    return new Ref<>(this, new Key(partition, prefix() + id));
  }

  /** Whether a key is that of a row of this type. */
  public boolean owns(Key key) {
    return key.sort().equals(name) || key.sort().startsWith(prefix());
  }

  String prefix() {
    return name + "#";
  }

  T decode(Row row) {
    checkFormat(row);
    return row.decoded(shape, Json::read);
  }

  void checkFormat(Row row) {
    if (row.format() > format) {
      throw new IllegalStateException(
          "Row %s has format %d, and this version of WispMUD reads up to %d. Upgrade it."
              .formatted(row.key(), row.format(), format));
    }
  }
}
