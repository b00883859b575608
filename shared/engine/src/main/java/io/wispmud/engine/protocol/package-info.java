/**
 * The socket protocol's frames and events, and the port that carries them. docs/protocol.md is its
 * reference.
 */
@NullMarked
package io.wispmud.engine.protocol;

import org.jspecify.annotations.NullMarked;
