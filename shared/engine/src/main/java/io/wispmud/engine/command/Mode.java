package io.wispmud.engine.command;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.turn.Turn;

/** Takes the lines of a session that is in a mode. To stay in it, it asks its question again. */
@FunctionalInterface
@PluginApi
public interface Mode<S> {
  /**
   * The line keeps its leading spaces. Returns false to leave the mode and have the line run as
   * usual.
   */
  boolean accept(Turn turn, S state, String line);
}
