/**
 * The paged, read-only lists that features offer to the web admin. The web admin makes changes only
 * by sending commands.
 */
@NullMarked
package io.wispmud.engine.desk;

import org.jspecify.annotations.NullMarked;
