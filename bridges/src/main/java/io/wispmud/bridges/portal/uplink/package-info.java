/** A client of the game's socket protocol, which keeps one session across reconnections. */
@NullMarked
package io.wispmud.bridges.portal.uplink;

import org.jspecify.annotations.NullMarked;
