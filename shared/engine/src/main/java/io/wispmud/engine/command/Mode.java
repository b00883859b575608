package io.wispmud.engine.command;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.turn.Turn;

/**
 * Handles the lines of a session that is in a mode, such as the editor or a menu, instead of the
 * commands. To keep the session in the mode, it must ask its question again after each line.
 */
@FunctionalInterface
@PluginApi
public interface Mode<S> {
  /**
   * The line keeps its leading spaces. Returns false to leave the mode and have the line run as
   * usual.
   */
  boolean accept(Turn turn, S state, String line);
}
