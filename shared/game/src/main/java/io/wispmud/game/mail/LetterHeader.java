package io.wispmud.game.mail;

import io.wispmud.engine.sessions.Speaker;
import java.time.Instant;

/**
 * The header of a letter, as the inbox lists it. Its number stays the same when other letters are
 * deleted.
 */
record LetterHeader(int number, Instant at, Speaker from, String subject, boolean read) {
  LetterHeader opened() {
    return new LetterHeader(number, at, from, subject, true);
  }
}
