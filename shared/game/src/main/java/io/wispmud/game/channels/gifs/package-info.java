/** Sharing a GIF on a channel, by a semicolon and some words. */
@NullMarked
package io.wispmud.game.channels.gifs;

import org.jspecify.annotations.NullMarked;
