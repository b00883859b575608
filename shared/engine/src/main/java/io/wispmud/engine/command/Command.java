package io.wispmud.engine.command;

import io.wispmud.engine.turn.Turn;

/** Something that a player can type. */
public interface Command {
  Spec spec();

  /** Acts on arguments that are already found and checked. Throw {@link Refusal} to undo it all. */
  void run(Turn turn, Args args);
}
