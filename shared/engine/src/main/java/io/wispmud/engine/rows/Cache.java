package io.wispmud.engine.rows;

import io.wispmud.engine.api.PluginApi;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A bounded cache that evicts the least recently used entry. Safe for several threads. */
@PluginApi
public final class Cache<K, V> {
  private final int capacity;
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);

  public Cache(int capacity) {
    this.capacity = capacity;
  }

  public synchronized Optional<V> get(K key) {
    return Optional.ofNullable(entries.get(key));
  }

  public synchronized void put(K key, V value) {
    entries.put(key, value);
    if (entries.size() > capacity) {
      entries.remove(entries.keySet().iterator().next());
    }
  }

  public synchronized void remove(K key) {
    entries.remove(key);
  }

  public synchronized void clear() {
    entries.clear();
  }
}
