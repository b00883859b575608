/**
 * Turns clients' frames into turns: greetings and resumption, line numbers, limits, and each line
 * taking effect once.
 */
@NullMarked
package io.wispmud.engine.input;

import org.jspecify.annotations.NullMarked;
