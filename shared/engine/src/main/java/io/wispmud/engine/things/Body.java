package io.wispmud.engine.things;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.text.Pronouns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stored row of a character: its name, its account, and the room where it is or last was.
 *
 * @param outlets where to send its output; none while nobody is connected to it
 * @param npc null for a character; for an NPC that is being played or is acting, the design that it
 *     returns to
 */
record Body(
    String id,
    String name,
    String account,
    String room,
    List<Outlet> outlets,
    Pronouns pronouns,
    @Nullable Design npc) {
  static final RowType<Body> ROW = RowType.of("body", Body.class);

  /** A copy of the record in the room's partition, kept while the character is present there. */
  static final RowType<Body> OCCUPANT = RowType.of("occupant", Body.class);

  Ref<Body> occupant() {
    return OCCUPANT.in(Place.partition(room), id);
  }

  boolean isPresent() {
    return !outlets.isEmpty() || npc != null;
  }

  Body in(String other) {
    return new Body(id, name, account, other, outlets, pronouns, npc);
  }

  Body on(List<Outlet> others) {
    return new Body(id, name, account, room, others, pronouns, npc);
  }

  Body called(Pronouns others) {
    return new Body(id, name, account, room, outlets, others, npc);
  }
}
