/** Commands that make and describe rooms, exits and things in a running game. */
@NullMarked
package io.wispmud.game.building;

import org.jspecify.annotations.NullMarked;
