package io.wispmud.engine.things;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Traits;
import org.jspecify.annotations.Nullable;

/**
 * An item's or an NPC's prototype and its own fields: everything about it but its id and its
 * contents. Pass one to {@link Holder#create} to make a thing.
 *
 * @param traits where it differs from its prototype: whether it is open, lit or worn, for example
 * @param original whether it is the one thing that its prototype was written for
 */
@PluginApi
public record Design(
    @Nullable String prototype,
    Traits traits,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean original) {
  public static Design from(String prototype) {
    return new Design(prototype, Traits.NONE, false);
  }

  /** A plain item, with no prototype. */
  public static Design named(String name) {
    return new Design(null, Traits.NONE.with(Fields.NAME, name), false);
  }

  public Design with(Traits others) {
    return new Design(prototype, others.alone(), original);
  }

  public <T> Design with(Field<T> field, T value) {
    return with(traits.with(field, value));
  }

  Design copy() {
    return new Design(prototype, traits, false);
  }
}
