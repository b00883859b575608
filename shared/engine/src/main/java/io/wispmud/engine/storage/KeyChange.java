package io.wispmud.engine.storage;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.store.Key;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;

/**
 * Moves the rows of one type to new keys. A feature declares it with {@link StoredData#keyChange},
 * and one pass over the table then makes it.
 *
 * <p>A deployed game is open while that pass runs, so rules that look for a row at its new key call
 * {@link #move} for its old key first.
 *
 * @param name unique in the game. The pass is made once for each name.
 * @param from the type that the rows have at their old keys
 * @param newPlace where a row belongs, from its key and its value. For a row that is there already,
 *     it must return that same key.
 * @param merge joins a row that is being moved with one that is at the new key already, in that
 *     order
 */
@PluginApi
public record KeyChange<T>(
    String name, RowType<T> from, BiFunction<Key, T, Ref<T>> newPlace, BinaryOperator<T> merge) {
  /** Moves one row, with its expiry, unless it is absent or in place. Returns whether it did. */
  public boolean move(Rows rows, Key old) {
    Ref<T> source = new Ref<>(from, old);
    Optional<T> value = rows.get(source);
    Optional<Ref<T>> target =
        value.map(found -> newPlace.apply(old, found)).filter(ref -> !ref.key().equals(old));
    if (target.isEmpty()) {
      return false;
    }
    Optional<T> there = rows.get(target.get());
    rows.put(
        target.get(),
        there.map(newer -> merge.apply(value.orElseThrow(), newer)).or(() -> value).orElseThrow(),
        rows.expiry(there.isPresent() ? target.get() : source).orElse(null));
    rows.delete(source);
    return true;
  }
}
