/** The data events that fill a client's room and inventory panels and its word completion. */
@NullMarked
package io.wispmud.game.panels;

import org.jspecify.annotations.NullMarked;
