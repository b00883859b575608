package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Published after a definition that world files can hold has been made, changed or removed, and
 * before that is committed. A listener may react, or throw {@code Refusal} to undo the change.
 *
 * @param id the definition's id
 * @param old its value before; null if it is new
 * @param current its value now; null if it was removed
 * @param loading whether the change comes from world files
 */
@PluginApi
public record Redefined(String id, @Nullable Object old, @Nullable Object current, boolean loading)
    implements Refusable {
  public <T> Optional<T> before(Class<T> type) {
    return Optional.ofNullable(old).filter(type::isInstance).map(type::cast);
  }

  public <T> Optional<T> after(Class<T> type) {
    return Optional.ofNullable(current).filter(type::isInstance).map(type::cast);
  }

  /** Whether something of this type has been removed. */
  public boolean removes(Class<?> type) {
    return current == null && type.isInstance(old);
  }
}
