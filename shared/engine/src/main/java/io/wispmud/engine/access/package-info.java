/** Evaluates locks, defines the lock functions, and decides what someone may see or build. */
@NullMarked
package io.wispmud.engine.access;

import org.jspecify.annotations.NullMarked;
