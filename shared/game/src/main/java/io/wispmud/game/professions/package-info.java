/**
 * Skills that grow with practice: gathering, crafting, and exits that need swimming or climbing.
 */
@NullMarked
package io.wispmud.game.professions;

import org.jspecify.annotations.NullMarked;
