/** Which version of WispMUD this is, and how versions compare. */
@NullMarked
package io.wispmud.engine.version;

import org.jspecify.annotations.NullMarked;
