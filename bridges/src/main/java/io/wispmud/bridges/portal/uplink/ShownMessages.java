package io.wispmud.bridges.portal.uplink;

import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.rows.Json;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Tracks which logged messages, such as channel lines, have been shown, so that each is shown once.
 */
final class ShownMessages {
  private static final int REMEMBERED = 500;

  private final Map<String, Long> latest = new TreeMap<>();
  private final Set<Mark> shown = new LinkedHashSet<>();

  /** Notes an event, and returns false if it has been shown already. */
  boolean admit(Output event) {
    if (event instanceof Output.Data data && data.name().equals(Mark.HEADS)) {
      Json.tree(data.value())
          .properties()
          .forEach(head -> latest.merge(head.getKey(), head.getValue().asLong(), Math::max));
    }
    Mark mark = event instanceof Output.Message message ? message.mark() : null;
    if (mark == null) {
      return true;
    }
    latest.merge(mark.log(), mark.number(), Math::max);
    if (shown.size() > REMEMBERED) {
      shown.remove(shown.iterator().next());
    }
    return shown.add(mark);
  }

  Map<String, Long> seen() {
    return latest;
  }
}
