/**
 * Commands: how one is declared, parsed into typed arguments and found from a line. One declaration
 * feeds parsing, help and the tests of its examples.
 */
@NullMarked
package io.wispmud.engine.command;

import org.jspecify.annotations.NullMarked;
