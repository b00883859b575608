/**
 * Timers as rows, committed with the turn that sets them, and the port that wakes them. Running one
 * is the schedule package's job.
 */
@NullMarked
package io.wispmud.engine.timers;

import org.jspecify.annotations.NullMarked;
