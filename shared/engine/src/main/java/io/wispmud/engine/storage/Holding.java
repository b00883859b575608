package io.wispmud.engine.storage;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.store.Key;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * One place where a feature keeps something about each account or each character. It is plain data,
 * so that the game can remember it after the feature has gone.
 *
 * @param name the row's type, or the start of the partition's name
 */
public record Holding(String feature, Owner owner, Layout layout, String name) {
  private static final Ref<Remembered> REMEMBERED =
      RowType.of("holdings", Remembered.class).at("game");

  /** Whose rows they are. */
  public enum Owner {
    ACCOUNT,
    CHARACTER
  }

  /** Whether it is one row or a whole partition. */
  public enum Layout {
    ROW,
    SECRET_ROW,
    PARTITION
  }

  /** Every holding that a feature of this game has ever declared. */
  record Remembered(List<Holding> holdings) {}

  static List<Holding> remembered(Rows rows) {
    return rows.peek(REMEMBERED).map(Remembered::holdings).orElse(List.of());
  }

  static void remember(Rows rows, Collection<Holding> declared) {
    List<Holding> known = remembered(rows);
    if (!known.containsAll(declared)) {
      rows.put(
          REMEMBERED,
          new Remembered(Stream.concat(known.stream(), declared.stream()).distinct().toList()));
    }
  }

  String partition(String id) {
    return name + "#" + id;
  }

  Key key(String id) {
    return new Key(partition(id), name);
  }
}
