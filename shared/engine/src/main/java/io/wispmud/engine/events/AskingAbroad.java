package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * Published when the caller asks who is online in another game, before anything is sent. A bridge
 * to a network of games sends the request and calls {@link #take}, or throws {@code Refusal} if it
 * cannot. If no listener takes it, the command is refused.
 */
@PluginApi
public final class AskingAbroad implements Refusable, Changeable {
  private final String typed;
  private boolean taken;

  public AskingAbroad(String typed) {
    this.typed = typed;
  }

  /** The name of the game whose players are to be listed. */
  public String typed() {
    return typed;
  }

  /** Says that a listener has sent the request. */
  public void take() {
    taken = true;
  }

  public boolean isTaken() {
    return taken;
  }
}
