/**
 * What the commands share about the process that they run in: where it is installed, how it fails,
 * and how it stops.
 */
@NullMarked
package io.wispmud.local.process;

import org.jspecify.annotations.NullMarked;
