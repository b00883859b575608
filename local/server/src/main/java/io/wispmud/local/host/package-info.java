/**
 * The two ways to serve a game from this machine: in one process, and as functions on an emulator.
 */
@NullMarked
package io.wispmud.local.host;

import org.jspecify.annotations.NullMarked;
