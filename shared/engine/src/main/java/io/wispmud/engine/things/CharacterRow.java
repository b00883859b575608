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
record CharacterRow(
    String id,
    String name,
    String account,
    String room,
    List<Outlet> outlets,
    Pronouns pronouns,
    @Nullable Design npc) {
  static final RowType<CharacterRow> ROW = RowType.of("body", CharacterRow.class);

  /** A copy of the record in the room's partition, kept while the character is present there. */
  static final RowType<CharacterRow> OCCUPANT = RowType.of("occupant", CharacterRow.class);

  Ref<CharacterRow> occupant() {
    return OCCUPANT.in(Place.partition(room), id);
  }

  boolean isPresent() {
    return !outlets.isEmpty() || npc != null;
  }

  CharacterRow in(String other) {
    return new CharacterRow(id, name, account, other, outlets, pronouns, npc);
  }

  CharacterRow on(List<Outlet> others) {
    return new CharacterRow(id, name, account, room, others, pronouns, npc);
  }

  CharacterRow called(Pronouns others) {
    return new CharacterRow(id, name, account, room, outlets, others, npc);
  }
}
