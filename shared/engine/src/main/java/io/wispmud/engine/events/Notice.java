package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * Published when something has happened on the server that staff should know of, such as a fault or
 * a lost link. Listeners only react, by passing it on.
 *
 * @param text the message, which must hold no secret
 */
@PluginApi
public record Notice(String text) implements Notification {
  /**
   * The type of the timer that passes notices on. Its own failure publishes no notice, since that
   * would loop.
   */
  public static final String TIMER = "notice";
}
