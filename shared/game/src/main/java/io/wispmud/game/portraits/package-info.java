/** Tells clients what to draw when a player looks at a character, an NPC or a thing. */
@NullMarked
package io.wispmud.game.portraits;

import org.jspecify.annotations.NullMarked;
