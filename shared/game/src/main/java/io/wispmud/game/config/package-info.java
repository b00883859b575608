/**
 * The command that shows and changes settings. The settings themselves belong to the features that
 * use them.
 */
@NullMarked
package io.wispmud.game.config;

import org.jspecify.annotations.NullMarked;
