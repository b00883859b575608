package io.wispmud.engine.locks;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.wispmud.engine.api.PluginApi;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The locks of one thing or channel: a {@link Condition} for each type of access, written {@code
 * listen:all();send:perm(Builder)}. They are immutable, and are stored as that text.
 */
@PluginApi
public final class Locks {
  public static final Locks NONE = new Locks(Map.of());

  private final SortedMap<String, Condition> byType;

  private Locks(Map<String, Condition> byType) {
    this.byType = Collections.unmodifiableSortedMap(new TreeMap<>(byType));
  }

  /** Reads locks, or refuses them. Their types and functions are not checked here. */
  @JsonCreator
  public static Locks parse(String text) {
    return new Locks(new LockParser(text).locks());
  }

  public static Locks of(String type, Condition condition) {
    return new Locks(Map.of(type, condition));
  }

  public Optional<Condition> get(String type) {
    return Optional.ofNullable(byType.get(type));
  }

  /** The lock of a type, or a condition that everyone passes if it is not set. */
  public Condition orOpen(String type) {
    return byType.getOrDefault(type, Condition.always());
  }

  public Map<String, Condition> byType() {
    return byType;
  }

  /** A copy with the other's locks added, replacing any of the same type. */
  public Locks with(Locks other) {
    Map<String, Condition> both = new TreeMap<>(byType);
    both.putAll(other.byType);
    return new Locks(both);
  }

  public Locks without(Collection<String> types) {
    Map<String, Condition> rest = new TreeMap<>(byType);
    types.forEach(rest::remove);
    return new Locks(rest);
  }

  @JsonValue
  @Override
  public String toString() {
    return byType.entrySet().stream()
        .map(lock -> lock.getKey() + ":" + lock.getValue().source())
        .collect(joining(";"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Locks locks && byType.equals(locks.byType);
  }

  @Override
  public int hashCode() {
    return byType.hashCode();
  }
}
