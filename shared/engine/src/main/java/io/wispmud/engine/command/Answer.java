package io.wispmud.engine.command;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.turn.Turn;

/** Handles the line that answers a question. If it refuses, the question is asked again. */
@FunctionalInterface
@PluginApi
public interface Answer<S> {
  void accept(Turn turn, S state, String line);
}
