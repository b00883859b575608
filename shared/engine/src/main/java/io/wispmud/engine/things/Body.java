package io.wispmud.engine.things;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import java.util.List;

/**
 * Where a player's character is, or was when they logged out.
 *
 * @param connections where to send what they perceive; none while they are away
 */
record Body(String id, String name, String room, List<String> connections) {
  static final RowType<Body> ROW = RowType.of("body", Body.class);

  /** The same record in the room's partition, while they are in the world. */
  static final RowType<Body> OCCUPANT = RowType.of("occupant", Body.class);

  Ref<Body> occupant() {
    return OCCUPANT.in(Place.partition(room), id);
  }
}
