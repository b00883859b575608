package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import java.util.List;
import java.util.stream.Stream;

/**
 * Marks a definition that has been made, changed or removed in the game since a file last gave it.
 *
 * @param stamp differs with each edit
 * @param exportedTo the folders that have been given it as it is now
 */
@PluginApi
public record Divergence(String type, String id, String by, String stamp, List<String> exportedTo) {
  private static final RowType<Divergence> ROW = RowType.of("divergence", Divergence.class);
  private static final int MOST_FOLDERS = 5;

  /** Up to so many, after the one with a key. */
  public static List<Divergence> after(Rows rows, String key, int limit) {
    return rows.listAfter(ROW, ROW.name(), key, limit);
  }

  public static Ref<Divergence> ref(String key) {
    return ROW.in(ROW.name(), key);
  }

  /** The {@link Blueprint#key} of its definition. */
  public String key() {
    return type + "#" + id;
  }

  public Divergence exported(String folder) {
    return new Divergence(
        type,
        id,
        by,
        stamp,
        Stream.concat(Stream.of(folder), exportedTo.stream())
            .distinct()
            .limit(MOST_FOLDERS)
            .toList());
  }
}
