/**
 * Reads the area files of DikuMUD, CircleMUD, tbaMUD, Merc and ROM into records. It knows nothing
 * of this game's own worlds.
 */
@NullMarked
package io.wispmud.local.diku;

import org.jspecify.annotations.NullMarked;
