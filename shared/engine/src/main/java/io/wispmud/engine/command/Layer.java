package io.wispmud.engine.command;

import io.wispmud.engine.api.PluginApi;

/**
 * Where a line's meaning can come from, in the order in which the layers are asked. A stored mode,
 * such as a question or the editor, comes before them all.
 */
@PluginApi
public enum Layer {
  /** Ahead of the commands, so that a command which is added later cannot block a way. */
  EXITS,
  /** Needs a character. */
  CHARACTER,
  /** Needs a login. */
  ACCOUNT,
  /** Needs nothing. */
  SESSION,
  /**
   * What builders have things offer. It gets a command's line only if that refuses, so no thing can
   * take one over.
   */
  OFFERS,
  /** What else is in reach, such as a skill. */
  THINGS,
  /** For an account, if nothing else knows the line: a channel's name. */
  LAST,
  /** For a character, after even that, so that adding one takes no name away: a social. */
  GESTURES,
  /** Before login, if no command knows the line. */
  STRANGER
}
