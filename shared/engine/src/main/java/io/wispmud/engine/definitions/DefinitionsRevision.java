package io.wispmud.engine.definitions;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Counts changes to definitions, and names the latest so that caches can drop just those.
 *
 * @param recent cache keys, oldest first; the last is change {@code number}
 * @param restoring see {@link RestoreGate}
 */
record DefinitionsRevision(long number, List<String> recent, boolean restoring) {
  static final Ref<DefinitionsRevision> REF =
      RowType.of("revision", DefinitionsRevision.class).at("definitions");
  static final DefinitionsRevision NONE = new DefinitionsRevision(0, List.of(), false);
  private static final int REMEMBERED = 24;

  DefinitionsRevision after(String changed) {
    List<String> keys = new ArrayList<>(recent);
    keys.add(changed);
    return new DefinitionsRevision(
        number + 1,
        List.copyOf(keys.subList(Math.max(0, keys.size() - REMEMBERED), keys.size())),
        false);
  }

  /**
   * The cache keys that have changed since an earlier revision; empty if that is too far back to
   * know.
   */
  Optional<List<String>> since(long earlier) {
    long missed = number - earlier;
    return missed > recent.size()
        ? Optional.empty()
        : Optional.of(recent.subList(recent.size() - (int) missed, recent.size()));
  }
}
