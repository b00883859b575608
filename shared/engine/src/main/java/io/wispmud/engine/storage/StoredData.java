package io.wispmud.engine.storage;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.RowType;
import java.util.stream.Stream;

/** What one feature says about the rows that it stores. It gets one in {@code Feature.declare}. */
@PluginApi
public final class StoredData {
  private final StorageCatalog catalog;
  private final String feature;

  StoredData(StorageCatalog catalog, String feature) {
    this.catalog = catalog;
    this.feature = feature;
  }

  /** Where to declare the rows that belong to an account. */
  public OwnedRows ofAccount() {
    return new OwnedRows(catalog, feature, Holding.Owner.ACCOUNT);
  }

  /** Where to declare the rows that belong to a character. */
  public OwnedRows ofCharacter() {
    return new OwnedRows(catalog, feature, Holding.Owner.CHARACTER);
  }

  /**
   * Declares types of row that belong to no account or character. A type that has migrations must
   * be declared, here or as someone's, or else {@code mud restore} takes its rows for a later
   * version's.
   */
  public void rows(RowType<?>... types) {
    Stream.of(types).forEach(catalog::addType);
  }

  /** Has the next start, deploy or restore move some rows to new keys. */
  public void keyChange(KeyChange<?> change) {
    catalog.addKeyChange(change);
  }
}
