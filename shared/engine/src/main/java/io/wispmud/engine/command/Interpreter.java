package io.wispmud.engine.command;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.turn.Turn;

/** Understands lines that are not commands, such as the name of an exit or of a channel. */
@FunctionalInterface
@PluginApi
public interface Interpreter {
  /** Acts on the line and returns true, or returns false to let the next interpreter try it. */
  boolean run(Turn turn, String line);
}
