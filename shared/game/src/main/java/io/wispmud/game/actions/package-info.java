/**
 * The action verbs that belong to no other feature: telling, moving, refusing, and setting
 * attributes and tags.
 */
@NullMarked
package io.wispmud.game.actions;

import org.jspecify.annotations.NullMarked;
