/**
 * Typed settings, kept in the store like any definition. Each feature declares its own; the
 * engine's are in Limits.
 */
@NullMarked
package io.wispmud.engine.settings;

import org.jspecify.annotations.NullMarked;
