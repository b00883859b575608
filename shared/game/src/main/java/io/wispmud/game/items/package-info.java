/**
 * Picking things up, putting them down and handing them over. The rules for where a thing can be
 * are the engine's.
 */
@NullMarked
package io.wispmud.game.items;

import org.jspecify.annotations.NullMarked;
