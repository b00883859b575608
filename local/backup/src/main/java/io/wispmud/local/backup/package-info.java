/** Writes and restores backup files, whose format is the same for every kind of store. */
@NullMarked
package io.wispmud.local.backup;

import org.jspecify.annotations.NullMarked;
