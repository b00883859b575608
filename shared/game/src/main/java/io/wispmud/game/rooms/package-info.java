/**
 * Seeing rooms and walking between them, and what others see of that. Making rooms is the building
 * package's job.
 */
@NullMarked
package io.wispmud.game.rooms;

import org.jspecify.annotations.NullMarked;
