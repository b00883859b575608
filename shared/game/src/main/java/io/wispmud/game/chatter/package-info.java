/** Lines that rooms say by themselves, at intervals, while someone is there to hear them. */
@NullMarked
package io.wispmud.game.chatter;

import org.jspecify.annotations.NullMarked;
