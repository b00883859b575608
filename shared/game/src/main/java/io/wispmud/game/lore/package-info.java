/** Lore: what is true of the world, in entries that builders keep and that models are told. */
@NullMarked
package io.wispmud.game.lore;

import org.jspecify.annotations.NullMarked;
