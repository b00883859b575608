/**
 * The Event interface, through which features talk to each other, and the engine's shared events. A
 * feature's own events live in its package.
 */
@NullMarked
package io.wispmud.engine.events;

import org.jspecify.annotations.NullMarked;
