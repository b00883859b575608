/**
 * The turn: what rules can see and do, and the loop that commits it and then delivers its output.
 * This is the heart of the API that features use.
 */
@NullMarked
package io.wispmud.engine.turn;

import org.jspecify.annotations.NullMarked;
