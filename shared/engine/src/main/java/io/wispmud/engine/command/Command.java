package io.wispmud.engine.command;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;

/** Something that a player can type. */
@PluginApi
public interface Command {
  Spec spec();

  /** Acts on arguments that are already found and checked. Throw {@link Refusal} to undo it all. */
  void run(Turn turn, Args args);
}
