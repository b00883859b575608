/** Drafts: what a model writes for a builder, who accepts or discards it. */
@NullMarked
package io.wispmud.game.models.drafts;

import org.jspecify.annotations.NullMarked;
