/**
 * Typed rows, and the unit of work that collects a turn's reads and writes into one commit.
 * Features declare their own row types with what is here.
 */
@NullMarked
package io.wispmud.engine.rows;

import org.jspecify.annotations.NullMarked;
