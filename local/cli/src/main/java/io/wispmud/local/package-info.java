/** The mud command line: one class to a command. They parse, print and call the packages below. */
@NullMarked
package io.wispmud.local;

import org.jspecify.annotations.NullMarked;
