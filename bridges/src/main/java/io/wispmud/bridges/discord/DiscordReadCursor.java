package io.wispmud.bridges.discord;

import io.wispmud.bridges.links.Link;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import java.util.List;
import java.util.stream.Stream;

/**
 * How far a link has read its Discord channel, by poll or by gateway. The latest ids are kept
 * individually, since the gateway may deliver messages out of order.
 *
 * @param floor every message up to this id has been handled
 * @param recent the later ids that have been handled, in ascending order
 */
record DiscordReadCursor(long floor, List<Long> recent) {
  private static final RowType<DiscordReadCursor> ROW =
      RowType.of("discord-reading", DiscordReadCursor.class);
  private static final int KEPT = 20;

  static Ref<DiscordReadCursor> ref(Link link) {
    return ROW.at(link.id());
  }

  long latest() {
    return recent.isEmpty() ? floor : recent.get(recent.size() - 1);
  }

  boolean has(long id) {
    return id <= floor || recent.contains(id);
  }

  DiscordReadCursor with(long id) {
    List<Long> ids = Stream.concat(recent.stream(), Stream.of(id)).sorted().toList();
    return ids.size() <= KEPT
        ? new DiscordReadCursor(floor, ids)
        : new DiscordReadCursor(ids.get(0), ids.subList(1, ids.size()));
  }
}
