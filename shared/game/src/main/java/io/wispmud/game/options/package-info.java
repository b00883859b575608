/** Personal options: an account's display preferences, and its character's pronouns. */
@NullMarked
package io.wispmud.game.options;

import org.jspecify.annotations.NullMarked;
