/** Parties of players, with their chat and shared fights; and following someone. */
@NullMarked
package io.wispmud.game.parties;

import org.jspecify.annotations.NullMarked;
