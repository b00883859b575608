package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import java.util.List;
import java.util.stream.Stream;

/**
 * Records that a definition has been made, changed or removed in the game since it was last loaded
 * from a world file, so that a load does not silently overwrite the edit.
 *
 * @param by the name of the account that made the edit, or "the game"
 * @param stamp an id that is new for each edit
 * @param exportedTo the folders to which this version of the definition has been exported
 */
@PluginApi
public record Divergence(String type, String id, String by, String stamp, List<String> exportedTo) {
  private static final RowType<Divergence> ROW = RowType.of("divergence", Divergence.class);
  private static final int MOST_FOLDERS = 5;

  /** Lists up to {@code limit} of these records whose {@link #key} sorts after {@code key}. */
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

  /**
   * Returns a copy that also records an export to a folder. Only the latest five folders are kept.
   */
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
