/** Lore: background facts about the world, which builders write and language models are given. */
@NullMarked
package io.wispmud.game.lore;

import org.jspecify.annotations.NullMarked;
