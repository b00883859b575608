/**
 * The rows that say who is connected and as whom: accounts, ranks, sessions and their tokens. What
 * is done with them is in the turn and input packages.
 */
@NullMarked
package io.wispmud.engine.sessions;

import org.jspecify.annotations.NullMarked;
