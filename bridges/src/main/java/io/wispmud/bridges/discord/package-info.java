/**
 * The Discord bridge, which relays channels in both directions over the REST API. Each direction
 * follows a stored cursor, outside the speaker's turn.
 */
@NullMarked
package io.wispmud.bridges.discord;

import org.jspecify.annotations.NullMarked;
