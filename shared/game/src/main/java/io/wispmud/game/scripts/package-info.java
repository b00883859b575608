/** Builders' JavaScript: its triggers, its calls into the game, its limits and its logs. */
@NullMarked
package io.wispmud.game.scripts;

import org.jspecify.annotations.NullMarked;
