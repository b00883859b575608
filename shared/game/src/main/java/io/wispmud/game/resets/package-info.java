/**
 * Rooms that restore their things: on the tick while players are there, and otherwise when someone
 * arrives.
 */
@NullMarked
package io.wispmud.game.resets;

import org.jspecify.annotations.NullMarked;
