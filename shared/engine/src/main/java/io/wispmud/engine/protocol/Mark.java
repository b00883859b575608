package io.wispmud.engine.protocol;

import io.wispmud.engine.api.PluginApi;

/**
 * A message's position in one of the game's logs, such as a channel's. A client remembers the last
 * one, and reports it when it resumes so that it gets what it missed.
 */
@PluginApi
public record Mark(String log, long number) {
  /**
   * The name of the data event that gives each log's latest number, so that a client asks for
   * nothing earlier.
   */
  public static final String HEADS = "marks";
}
