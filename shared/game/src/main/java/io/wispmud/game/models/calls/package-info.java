/** Calling a language model outside the turn, within the game's limits on time and cost. */
@NullMarked
package io.wispmud.game.models.calls;

import org.jspecify.annotations.NullMarked;
