/**
 * Carries channels to Discord and back over its REST API. Both directions follow stored cursors,
 * off the speaker's turn.
 */
@NullMarked
package io.wispmud.bridges.discord;

import org.jspecify.annotations.NullMarked;
