/** Conversation with NPCs whose answers a language model writes. */
@NullMarked
package io.wispmud.game.models.conversation;

import org.jspecify.annotations.NullMarked;
