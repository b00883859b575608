package io.wispmud.game.pages;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Words;

/**
 * Published when a player uses {@code reply} on a page that came from another network, before
 * anything is sent. The listener for that network sends the reply and calls {@link #take}, or
 * throws {@code Refusal}. If no listener takes it, the command is refused.
 */
@PluginApi
public final class ReplyingAbroad implements Refusable, Changeable {
  private final Speaker from;
  private final Speaker.Remote to;
  private final Words words;
  private boolean taken;

  ReplyingAbroad(Speaker from, Speaker.Remote to, Words words) {
    this.from = from;
    this.to = to;
    this.words = words;
  }

  /** The player who is replying. */
  public Speaker from() {
    return from;
  }

  /** The recipient's network, and their id on it. */
  public Speaker.Remote to() {
    return to;
  }

  /** The reply's text. */
  public Words words() {
    return words;
  }

  /** Reports that this listener sends the reply. */
  public void take() {
    taken = true;
  }

  boolean isTaken() {
    return taken;
  }
}
