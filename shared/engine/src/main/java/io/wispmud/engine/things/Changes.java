package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.rows.RowType;
import java.time.Instant;
import java.util.Collections;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How play has changed a room since its last reset: its doors, what has been revealed, and its
 * attributes. Read it with {@link Place#changes}.
 *
 * @param doors by the name of the exit
 * @param revealed the ids of hidden exits and details that have been found
 * @param at when it last changed
 */
@PluginApi
public record Changes(
    SortedMap<String, Openable.State> doors,
    SortedSet<String> revealed,
    SortedMap<String, Attribute> attributes,
    Instant at) {
  static final RowType<Changes> ROW = RowType.of("changes", Changes.class);

  public static final Changes NONE =
      new Changes(
          Collections.emptySortedMap(),
          Collections.emptySortedSet(),
          Collections.emptySortedMap(),
          Instant.EPOCH);

  public boolean isEmpty() {
    return doors.isEmpty() && revealed.isEmpty() && attributes.isEmpty();
  }

  public Changes revealing(Thing thing) {
    SortedSet<String> more = new TreeSet<>(revealed);
    more.add(thing.id());
    return new Changes(doors, more, attributes, at);
  }

  /** Overrides an attribute. Null returns it to the value that its builder set. */
  public Changes with(String key, @Nullable Attribute value) {
    return new Changes(doors, revealed, Field.entry(key, value).apply(attributes), at);
  }

  Changes withDoor(String exit, Openable.@Nullable State state) {
    return new Changes(Field.entry(exit, state).apply(doors), revealed, attributes, at);
  }

  Changes madeAt(Instant now) {
    return new Changes(doors, revealed, attributes, now);
  }
}
