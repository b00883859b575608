/**
 * The list of the game's features. Each has a package below this one, and can be removed with it.
 */
@NullMarked
package io.wispmud.game;

import org.jspecify.annotations.NullMarked;
