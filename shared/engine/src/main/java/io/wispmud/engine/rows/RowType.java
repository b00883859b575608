package io.wispmud.engine.rows;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;

/**
 * A kind of row, whose body is an immutable record. To change the record once rows have been
 * stored, add a step with {@link #migrating}.
 *
 * @param name unique in the game, and part of each key
 * @param format stored with each row. An earlier row is migrated as it is read, and a later one is
 *     refused rather than misread.
 */
@PluginApi
public record RowType<T>(String name, Class<T> shape, int format, Migrations migrations) {
  /** The highest format that a type can have without migrations. */
  public static final int LATEST_FORMAT = 1;

  public RowType {
    if (Math.max(format, 1) != migrations.format()) {
      throw new IllegalArgumentException(
          "the row type "
              + name
              + " needs one migration for each format after 1; make it with"
              + " RowType.of(...).migrating(...)");
    }
  }

  public RowType(String name, Class<T> shape, int format) {
    this(name, shape, format, Migrations.NONE);
  }

  public static <T> RowType<T> of(String name, Class<T> shape) {
    return new RowType<>(name, shape, 1);
  }

  /**
   * Returns this type with its format raised by one. The step converts the present format to the
   * new one.
   */
  public RowType<T> migrating(Migration step) {
    Migrations longer = migrations.then(step);
    return new RowType<>(name, shape, longer.format(), longer);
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

  /** The name of the type to which a key belongs. */
  @Internal
  public static String nameOf(Key key) {
    return key.sort().split("#", 2)[0];
  }

  /** Reads a row's body, migrated if it is of an earlier format. */
  @Internal
  public T decode(Row row) {
    checkFormat(row);
    return row.decoded(
        shape,
        row.format() == format
            ? Json::read
            : (body, type) ->
                Json.fromTree(migrations.upgrade(Json.tree(body), row.format(), name), type));
  }

  String prefix() {
    return name + "#";
  }

  void checkFormat(Row row) {
    if (row.format() > format) {
      throw new LaterFormat("Row " + row.key(), row.format(), format);
    }
  }
}
