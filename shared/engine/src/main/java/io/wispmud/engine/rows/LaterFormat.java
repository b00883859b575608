package io.wispmud.engine.rows;

/**
 * Thrown on meeting a stored value that a later version of WispMUD, or of a plugin, has written.
 */
public final class LaterFormat extends IllegalStateException {
  LaterFormat(String what, int stored, int known) {
    super(
        "%s has format %d, and this version of WispMUD reads up to %d. Upgrade it."
            .formatted(what, stored, known));
  }
}
