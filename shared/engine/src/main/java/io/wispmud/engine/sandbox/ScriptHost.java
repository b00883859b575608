package io.wispmud.engine.sandbox;

import java.time.Instant;

/** The game as a sandboxed script sees it. A script can reach nothing else. */
public interface ScriptHost {
  /**
   * Answers a script's call with JSON. An exception ends the script, which cannot catch it.
   *
   * @param arguments untrusted text from the script, which may be malformed
   */
  String answer(String name, String arguments);

  /** The time that the script's {@code Date} reports as now. */
  Instant now();
}
