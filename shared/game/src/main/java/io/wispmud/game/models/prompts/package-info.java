/** The texts that models are given: their templates, and the Admins' overrides. */
@NullMarked
package io.wispmud.game.models.prompts;

import org.jspecify.annotations.NullMarked;
