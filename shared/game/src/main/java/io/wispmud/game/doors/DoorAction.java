package io.wispmud.game.doors;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.turn.Turn;

/** What can be done to a door or a lid. */
enum DoorAction {
  OPEN(Openable.State.CLOSED, Openable.State.OPEN, "opens"),
  CLOSE(Openable.State.OPEN, Openable.State.CLOSED, "closes"),
  LOCK(Openable.State.CLOSED, Openable.State.LOCKED, "locks with a click"),
  UNLOCK(Openable.State.LOCKED, Openable.State.CLOSED, "unlocks with a click");

  private final Openable.State from;
  private final Openable.State to;
  private final String sound;

  DoorAction(Openable.State from, Openable.State to, String sound) {
    this.from = from;
    this.to = to;
    this.sound = sound;
  }

  boolean needsKey() {
    return this == LOCK || this == UNLOCK;
  }

  String sound() {
    return sound;
  }

  /** Whether this operation would change something that is in the given state. */
  boolean changes(Openable.State state) {
    return to == Openable.State.CLOSED ? state == from : state != to;
  }

  /** Refuses unless the target is in the state that this operation starts from. */
  void check(Openable target) {
    Openable.State state = target.state();
    if (state != from) {
      throw new Refusal(
          target
              .mention()
              .capitalised()
              .and(
                  this == UNLOCK
                      ? " is not locked."
                      : !changes(state)
                          ? " is " + Formats.word(state) + " already."
                          : this == OPEN
                              ? " is locked. Unlock it first."
                              : " is open. Close it first."));
    }
  }

  /** Sets the new state, and tells the room on the other side of a door. */
  void apply(Turn turn, Openable target) {
    target.set(to);
    if (target instanceof Door door) {
      door.farSide()
          .filter(
              far -> !far.place().isLike(door.place()) && Sight.isRevealed(far.exit(), far.place()))
          .ifPresent(
              far ->
                  turn.tell(
                      far.place(),
                      Kind.AMBIENT,
                      far.mention().capitalised().and(" " + sound + " from the other side.")));
    }
  }
}
