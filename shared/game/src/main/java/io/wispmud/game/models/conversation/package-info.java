/** NPCs for whom a model speaks. */
@NullMarked
package io.wispmud.game.models.conversation;

import org.jspecify.annotations.NullMarked;
