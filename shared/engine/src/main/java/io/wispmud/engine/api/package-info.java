/**
 * The annotations that say which code a plugin may use. A type with neither of them is internal.
 */
@NullMarked
package io.wispmud.engine.api;

import org.jspecify.annotations.NullMarked;
