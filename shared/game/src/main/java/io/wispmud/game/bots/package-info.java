/** Bots: simulated players, who keep people company through ordinary commands. */
@NullMarked
package io.wispmud.game.bots;

import org.jspecify.annotations.NullMarked;
