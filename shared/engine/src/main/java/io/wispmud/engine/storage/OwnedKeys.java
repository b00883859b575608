package io.wispmud.engine.storage;

import io.wispmud.engine.store.Key;
import java.util.List;
import java.util.stream.Stream;

/**
 * The keys at which one account or character may have rows.
 *
 * @param secret those of {@code rows} that no export may hold
 */
record OwnedKeys(List<Key> rows, List<Key> secret, List<String> partitions) {
  static OwnedKeys of(List<Holding> holdings, String id, List<Key> found) {
    return new OwnedKeys(
        Stream.concat(
                found.stream(),
                holdings.stream()
                    .filter(holding -> holding.layout() != Holding.Layout.PARTITION)
                    .map(holding -> holding.key(id)))
            .distinct()
            .toList(),
        holdings.stream()
            .filter(holding -> holding.layout() == Holding.Layout.SECRET_ROW)
            .map(holding -> holding.key(id))
            .toList(),
        holdings.stream()
            .filter(holding -> holding.layout() == Holding.Layout.PARTITION)
            .map(holding -> holding.partition(id))
            .toList());
  }
}
