package io.wispmud.engine.store;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The port to the database that holds all of the game's state. Reads are strongly consistent row by
 * row, but several rows read together may show half of a commit. Any call may throw {@link
 * StoreFailure}.
 */
@PluginApi
public interface Store {
  /** The most changes in one commit, which is DynamoDB's limit. */
  int MAX_CHANGES = 100;

  /** The rows that exist among {@code keys}. */
  Map<Key, Row> get(Set<Key> keys);

  /**
   * Up to {@code limit} rows that sort after {@code after}, in the order of their UTF-8 bytes. The
   * empty string starts at the beginning. A page may be short, or empty, and still not be the last.
   */
  Page list(String partition, String after, int limit);

  /**
   * Makes every change or none, and returns once they are durable. Each key may appear once.
   *
   * @throws Conflict if a row does not have the version that its change expects
   */
  void commit(List<Change> changes);
}
