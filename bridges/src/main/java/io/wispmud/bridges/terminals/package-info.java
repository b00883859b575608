/**
 * A player's options for their telnet client. The game stores them, and the portal applies them.
 */
@NullMarked
package io.wispmud.bridges.terminals;

import org.jspecify.annotations.NullMarked;
