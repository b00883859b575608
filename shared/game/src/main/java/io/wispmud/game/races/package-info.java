/** Playable races: choosing one, and the bonuses and abilities that each gives. */
@NullMarked
package io.wispmud.game.races;

import org.jspecify.annotations.NullMarked;
