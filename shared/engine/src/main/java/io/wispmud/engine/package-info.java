/**
 * The engine's two faces: Engine for hosts, and Feature and Registry for the rules. Everything
 * below this package is ignorant of it.
 */
@NullMarked
package io.wispmud.engine;

import org.jspecify.annotations.NullMarked;
