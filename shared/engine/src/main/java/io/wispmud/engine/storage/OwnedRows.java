package io.wispmud.engine.storage;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Log;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.turn.Turn;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Declares which of a feature's rows belong to an account, or to a character. They are then
 * exported and migrated with their owner, and deleted with it even if the feature has been switched
 * off, replaced or removed.
 */
@PluginApi
public final class OwnedRows {
  private final StorageCatalog catalog;
  private final String feature;
  private final Holding.Owner owner;

  OwnedRows(StorageCatalog catalog, String feature, Holding.Owner owner) {
    this.catalog = catalog;
    this.feature = feature;
    this.owner = owner;
  }

  /** The row {@code type.at(id)}, where {@code id} is the owner's. */
  public OwnedRows row(RowType<?> type) {
    return add(Holding.Layout.ROW, type.name(), type);
  }

  /** Like {@link #row}, for one that no export may hold, such as a password's hash. */
  public OwnedRows secretRow(RowType<?> type) {
    return add(Holding.Layout.SECRET_ROW, type.name(), type);
  }

  /** The whole partition {@code name#id}, which holds rows of these types. */
  public OwnedRows partition(String name, RowType<?>... types) {
    return add(Holding.Layout.PARTITION, name, types);
  }

  /** The log that is named by the owner's id. */
  public OwnedRows log(Log<?> log) {
    return row(log.headType()).partition(log.entryType().name(), log.entryType());
  }

  /**
   * Rows under other keys, such as index entries, which a function finds from the owner's id. It is
   * called before any of this feature's rows are deleted. Unlike the rest, these cannot be found
   * once the feature's code has been removed.
   */
  public OwnedRows found(BiFunction<Turn, String, Stream<? extends Ref<?>>> finder) {
    catalog.addLookup(new StorageCatalog.Lookup(feature, owner, finder));
    return this;
  }

  private OwnedRows add(Holding.Layout layout, String name, RowType<?>... types) {
    Stream.of(types).forEach(catalog::addType);
    catalog.addHolding(new Holding(feature, owner, layout, name));
    return this;
  }
}
