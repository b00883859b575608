/** NPCs' regard for characters, their attitudes to each other, and what they can be talked into. */
@NullMarked
package io.wispmud.game.friendship;

import org.jspecify.annotations.NullMarked;
