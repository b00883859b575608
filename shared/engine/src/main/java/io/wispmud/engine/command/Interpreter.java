package io.wispmud.engine.command;

import io.wispmud.engine.turn.Turn;

/** Understands lines that are not commands, such as the name of an exit or of a channel. */
@FunctionalInterface
public interface Interpreter {
  /** When an interpreter is offered a line. */
  enum When {
    /** In the game, ahead of the commands. */
    FIRST,
    /** In the game, if no command has that name. */
    LAST,
    /** Before login, if no command has that name. */
    BEFORE_LOGIN
  }

  /** Acts on the line and returns true, or leaves it for someone else. */
  boolean run(Turn turn, String line);
}
