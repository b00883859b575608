package io.wispmud.engine.storage;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * All that the features have declared about their rows, including features that a plugin replaces.
 */
public final class StorageCatalog {
  private final Map<String, RowType<?>> types = new HashMap<>();
  private final Set<Holding> holdings = new LinkedHashSet<>();
  private final List<Lookup> lookups = new ArrayList<>();
  private final Map<String, KeyChange<?>> keyChanges = new LinkedHashMap<>();

  /** A feature's way to find an owner's rows that are not under the owner's id. */
  record Lookup(
      String feature,
      Holding.Owner owner,
      BiFunction<Turn, String, Stream<? extends Ref<?>>> finder) {}

  /** Where a feature makes its declarations. */
  public StoredData of(String feature) {
    return new StoredData(this, feature);
  }

  /**
   * A later declaration of a name wins, so a plugin can take over the rows of a feature that it
   * replaces.
   */
  public void addType(RowType<?> type) {
    types.put(type.name(), type);
  }

  /** The declared type of the row with this key. */
  public Optional<RowType<?>> typeOf(Key key) {
    return Optional.ofNullable(types.get(RowType.nameOf(key)));
  }

  /**
   * Returns a row in its type's current format. One that is current already, or of an undeclared
   * type, is returned as it is.
   */
  public Row migrated(Row row) {
    return typeOf(row.key())
        .filter(type -> row.format() < type.format())
        .map(
            type ->
                new Row(
                    row.key(),
                    row.version(),
                    type.format(),
                    Json.write(type.decode(row)),
                    row.expires()))
        .orElse(row);
  }

  /** In the order in which they were declared, which is the order in which they are made. */
  public List<KeyChange<?>> keyChanges() {
    return List.copyOf(keyChanges.values());
  }

  /**
   * Stores where the features keep accounts' and characters' rows, for when one of them is removed.
   */
  public void remember(Turn turn) {
    Holding.remember(turn.rows(), holdings);
  }

  /** The features that keep something about such an owner. */
  List<String> features(Holding.Owner owner) {
    return Stream.concat(
            holdings.stream().filter(holding -> holding.owner() == owner).map(Holding::feature),
            lookups.stream().filter(lookup -> lookup.owner() == owner).map(Lookup::feature))
        .distinct()
        .toList();
  }

  /** Where one feature keeps one owner's rows. */
  OwnedKeys keys(Turn turn, String feature, Holding.Owner owner, String id) {
    return OwnedKeys.of(
        holdings.stream()
            .filter(holding -> holding.owner() == owner && holding.feature().equals(feature))
            .toList(),
        id,
        lookups.stream()
            .filter(lookup -> lookup.owner() == owner && lookup.feature().equals(feature))
            .flatMap(lookup -> lookup.finder().apply(turn, id))
            .map(Ref::key)
            .toList());
  }

  /** Where features that are no longer installed kept one owner's rows. */
  OwnedKeys abandonedKeys(Turn turn, Holding.Owner owner, String id) {
    return OwnedKeys.of(
        Holding.remembered(turn.rows()).stream()
            .filter(holding -> holding.owner() == owner && !holdings.contains(holding))
            .toList(),
        id,
        List.of());
  }

  void addHolding(Holding holding) {
    holdings.add(holding);
  }

  void addLookup(Lookup lookup) {
    lookups.add(lookup);
  }

  void addKeyChange(KeyChange<?> change) {
    if (keyChanges.putIfAbsent(change.name(), change) != null) {
      throw new IllegalArgumentException("two key changes are called " + change.name());
    }
  }
}
