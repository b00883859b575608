/**
 * Reads a folder of YAML into definitions, and reports every fault with its file, line and remedy.
 * Features add the sections that they own.
 */
@NullMarked
package io.wispmud.engine.worldfile;

import org.jspecify.annotations.NullMarked;
