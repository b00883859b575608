/**
 * Channels: talk that reaches everyone, kept as an ordered log. Its public types are the API that
 * bridges use.
 */
@NullMarked
package io.wispmud.game.channels;

import org.jspecify.annotations.NullMarked;
