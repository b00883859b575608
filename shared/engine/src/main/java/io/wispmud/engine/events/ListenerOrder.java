package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * When a listener hears an event. Listeners of the same order run as they were registered: those of
 * the built-in features first, and then the plugins' in the order of their jars' names.
 */
@PluginApi
public enum ListenerOrder {
  /**
   * Before the built-in features have reacted. Use it to refuse an event, or to change what they
   * will see.
   */
  EARLY,
  /** The order of every listener that states none. */
  NORMAL,
  /**
   * After the others, unless one of them has refused. Use it to see the outcome, or to have the
   * last word.
   */
  LATE
}
