/**
 * Runs the Lambda handlers without AWS, as local processes against an emulator. This package is
 * left out of the Lambda artifact.
 */
@NullMarked
package io.wispmud.functions.rehearsal;

import org.jspecify.annotations.NullMarked;
