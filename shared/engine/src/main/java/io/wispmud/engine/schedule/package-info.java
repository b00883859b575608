/**
 * What happens with nobody typing: timers when they are due, errands that talk to the outside, and
 * the minute tick.
 */
@NullMarked
package io.wispmud.engine.schedule;

import org.jspecify.annotations.NullMarked;
