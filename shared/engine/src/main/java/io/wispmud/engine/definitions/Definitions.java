package io.wispmud.engine.definitions;

import io.wispmud.engine.rows.MissingRow;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.store.StoreFailure;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The definitions as one turn sees them. Every turn reads the revision, so an edit shows in the
 * next turn of every process.
 */
public final class Definitions {
  /** Worth fetching together with a turn's first rows. */
  public static final Ref<?> REVISION = Revision.REF;

  private final Rows rows;
  private final DefinitionCache cache;
  private final Instant now;
  private final Set<DefinitionType<?>> edited = new HashSet<>();
  private @Nullable Revision revision;

  public Definitions(Rows rows, DefinitionCache cache, Instant now) {
    this.rows = rows;
    this.cache = cache;
    this.now = now;
  }

  public <T> Optional<T> find(DefinitionType<T> type, String id) {
    Object found = cached(type, DefinitionCache.key(type, id), () -> rows.peek(type.ref(id)));
    return ((Optional<?>) found).map(type.row().shape()::cast);
  }

  public <T> T get(DefinitionType<T> type, String id) {
    return find(type, id)
        .or(() -> rows.peek(type.ref(id)))
        .orElseThrow(() -> new MissingRow(type.ref(id).key()));
  }

  /** Every definition of a type, in order of id. For types that stay few, unlike rooms. */
  public <T> List<T> all(DefinitionType<T> type) {
    Object found = cached(type, type.name(), () -> rows.list(type.row(), type.partition()));
    return ((List<?>) found).stream().map(type.row().shape()::cast).toList();
  }

  /** Reads past the cache. Base an edit on this, and it cannot undo someone else's. */
  public <T> Optional<T> forEditing(DefinitionType<T> type, String id) {
    revision();
    return rows.get(type.ref(id));
  }

  /** Reads several definitions in one round trip, ahead of writing them. */
  public void fetch(DefinitionType<?> type, Collection<String> ids) {
    rows.fetch(ids.stream().map(type::ref).toList());
  }

  public <T> void edit(DefinitionType<T> type, String id, UnaryOperator<T> change) {
    put(type, id, change.apply(rows.require(type.ref(id))));
  }

  public <T> void put(DefinitionType<T> type, String id, T value) {
    changing(type, id);
    rows.put(type.ref(id), value);
  }

  public void remove(DefinitionType<?> type, String id) {
    changing(type, id);
    rows.delete(type.ref(id));
  }

  private void changing(DefinitionType<?> type, String id) {
    // Settle the cache on the stored revision before this turn's own one hides it.
    revision();
    edited.add(type);
    rows.put(
        Revision.REF,
        rows.get(Revision.REF).orElse(Revision.NONE).after(DefinitionCache.key(type, id)));
  }

  /** What a turn has edited is not committed yet, so it never enters the cache. */
  private Object cached(DefinitionType<?> type, String key, Supplier<Object> read) {
    if (edited.contains(type)) {
      return read.get();
    }
    Revision seen = revision();
    return cache
        .get(key)
        .orElseGet(
            () -> {
              Object value = read.get();
              cache.offer(key, value, seen);
              return value;
            });
  }

  private Revision revision() {
    if (revision == null) {
      revision = rows.peek(Revision.REF).orElse(Revision.NONE);
      if (revision.restoring()) {
        throw new StoreFailure(
            "The game is shut", new IllegalStateException("a restore is not finished"));
      }
      cache.catchUp(revision, now);
    }
    return revision;
  }
}
