/**
 * What runs the handlers without AWS: the emulator's process, and an instance of the functions. It
 * is left out of the Lambda artifact.
 */
@NullMarked
package io.wispmud.functions.rehearsal;

import org.jspecify.annotations.NullMarked;
