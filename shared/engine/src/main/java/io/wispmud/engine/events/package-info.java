/**
 * How features meet, and the events that the engine itself publishes. A feature's own events live
 * in its package.
 */
@NullMarked
package io.wispmud.engine.events;

import org.jspecify.annotations.NullMarked;
