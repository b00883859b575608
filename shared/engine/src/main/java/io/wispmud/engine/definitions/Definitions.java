package io.wispmud.engine.definitions;

import io.wispmud.engine.api.PluginApi;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and changes definitions within one turn, through the process's cache. Get it from {@code
 * turn.definitions()}. Every turn reads the revision row, which names the latest changes, so an
 * edit shows in the next turn of every process.
 */
@PluginApi
public final class Definitions {
  /** The revision row. Fetch it together with a turn's first rows to save a round trip. */
  public static final Ref<?> REVISION = DefinitionsRevision.REF;

  private final Rows rows;
  private final DefinitionCache cache;
  private final Instant now;
  private final Set<String> edited = new HashSet<>();
  private final Observer observer;
  private @Nullable DefinitionsRevision revision;

  /**
   * Is called for each change, within the turn that makes it. {@code before} is null for a new
   * definition, and {@code after} for a removed one.
   */
  public interface Observer {
    <T> void changed(DefinitionType<T> type, String id, @Nullable T before, @Nullable T after);
  }

  public Definitions(Rows rows, DefinitionCache cache, Observer observer) {
    this.rows = rows;
    this.cache = cache;
    this.observer = observer;
    now = rows.now();
  }

  public <T> Optional<T> find(DefinitionType<T> type, String id) {
    Object found = cached(DefinitionCache.key(type, id), () -> rows.peek(type.ref(id)));
    return ((Optional<?>) found).map(type.row().shape()::cast);
  }

  public <T> T get(DefinitionType<T> type, String id) {
    return find(type, id)
        .or(() -> rows.peek(type.ref(id)))
        .orElseThrow(() -> new MissingRow(type.ref(id).key()));
  }

  /**
   * Every definition of a type, in order of id. Use it only for types that have few, and not for
   * rooms.
   */
  public <T> List<T> all(DefinitionType<T> type) {
    Object found = cached(type.name(), () -> rows.list(type.row(), type.partition()));
    return ((List<?>) found).stream().map(type.row().shape()::cast).toList();
  }

  /**
   * Up to {@code limit} definitions whose ids sort after {@code id}, in order. It bypasses the
   * cache.
   */
  public <T> List<T> after(DefinitionType<T> type, String id, int limit) {
    return rows.listAfter(type.row(), type.partition(), id, limit);
  }

  /** Reads those of several definitions that are not cached, in one round trip. */
  public void warm(DefinitionType<?> type, Stream<String> ids) {
    revision();
    fetch(type, ids.filter(id -> cache.get(DefinitionCache.key(type, id)).isEmpty()).toList());
  }

  /**
   * Reads a definition from the store, bypassing the cache, as a condition of the commit. An edit
   * that is based on this cannot overwrite someone else's.
   */
  public <T> Optional<T> forEditing(DefinitionType<T> type, String id) {
    // Bring the cache up to date with the stored revision now, before this turn writes a new one.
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
    T before = forEditing(type, id).orElse(null);
    if (!value.equals(before)) {
      changing(type, id);
      rows.put(type.ref(id), value);
      observer.changed(type, id, before, value);
    }
  }

  public <T> void remove(DefinitionType<T> type, String id) {
    forEditing(type, id)
        .ifPresent(
            before -> {
              changing(type, id);
              rows.delete(type.ref(id));
              observer.changed(type, id, before, null);
            });
  }

  private void changing(DefinitionType<?> type, String id) {
    edited.add(DefinitionCache.key(type, id));
    edited.add(type.name());
    rows.put(
        DefinitionsRevision.REF,
        rows.get(DefinitionsRevision.REF)
            .orElse(DefinitionsRevision.NONE)
            .after(DefinitionCache.key(type, id)));
  }

  /** What a turn has edited is not committed yet, so it never enters the cache. */
  private Object cached(String key, Supplier<Object> read) {
    if (edited.contains(key)) {
      return read.get();
    }
    DefinitionsRevision seen = revision();
    return cache
        .get(key)
        .orElseGet(
            () -> {
              Object value = read.get();
              cache.offer(key, value, seen);
              return value;
            });
  }

  private DefinitionsRevision revision() {
    if (revision == null) {
      revision = rows.peek(DefinitionsRevision.REF).orElse(DefinitionsRevision.NONE);
      if (revision.restoring()) {
        throw new StoreFailure(
            "The game is shut", new IllegalStateException("a restore is not finished"));
      }
      cache.catchUp(revision, now);
    }
    return revision;
  }
}
