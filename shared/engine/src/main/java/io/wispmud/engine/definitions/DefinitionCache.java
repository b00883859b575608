package io.wispmud.engine.definitions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Cache;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One process's cache of the definitions that it has used. It can be discarded at any time. */
@PluginApi
public final class DefinitionCache {
  /**
   * A turn that reads during a commit can see the new revision but the old definition, and cache
   * that. Each changed entry is therefore evicted a second time, after this delay.
   */
  private static final Duration SETTLING = Duration.ofSeconds(1);

  private final Cache<String, Object> entries = new Cache<>(100_000);
  private DefinitionsRevision current = DefinitionsRevision.NONE;
  private long settled;
  private @Nullable Instant settlesAt;

  static String key(DefinitionType<?> type, String id) {
    return type.name() + "#" + id;
  }

  /** Drops what has changed, given the revision that a turn has just read. */
  synchronized void catchUp(DefinitionsRevision seen, Instant now) {
    if (settlesAt != null && !now.isBefore(settlesAt)) {
      dropSince(settled);
      settled = current.number();
      settlesAt = null;
    }
    if (seen.number() > current.number()) {
      long before = current.number();
      current = seen;
      dropSince(before);
      settlesAt = now.plus(SETTLING);
    }
  }

  Optional<Object> get(String key) {
    return entries.get(key);
  }

  /** Keeps a value, unless a later revision has been seen since the turn that read it began. */
  synchronized void offer(String key, Object value, DefinitionsRevision readUnder) {
    if (readUnder.number() == current.number()) {
      entries.put(key, value);
    }
  }

  private void dropSince(long revision) {
    current.since(revision).ifPresentOrElse(keys -> keys.forEach(this::drop), entries::clear);
  }

  /**
   * Evicts a definition, and also the list of all of its type, which is cached under the type's
   * name.
   */
  private void drop(String key) {
    entries.remove(key);
    entries.remove(key.substring(0, key.indexOf('#')));
  }
}
