/**
 * Turns clients' frames into turns: starting and resuming sessions, numbering lines, limiting their
 * rate, and running each line once.
 */
@NullMarked
package io.wispmud.engine.input;

import org.jspecify.annotations.NullMarked;
