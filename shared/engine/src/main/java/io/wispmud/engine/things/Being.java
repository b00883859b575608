package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;

/** A {@link Player} or an {@link Npc}: someone who can act and carry things. */
@PluginApi
public sealed interface Being extends Thing permits Player, Npc {
  Holder inventory();

  Place place();

  /** Whether an account plays it. False for an NPC that acts by itself. */
  boolean isPlayed();

  /**
   * The NPC itself, if this is the {@link Player} that stands in for one while it types a command.
   * Otherwise this.
   */
  default Being real() {
    return this;
  }

  /**
   * Its own id if it is played, or else the id of the character that it serves; empty for an NPC
   * with no master.
   */
  default String principal() {
    return this instanceof Npc npc ? npc.get(Npc.MASTER) : isPlayed() ? id() : real().principal();
  }
}
