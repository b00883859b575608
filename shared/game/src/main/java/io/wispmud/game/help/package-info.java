/**
 * The help command, which draws on the commands' own declarations and on topics from world files.
 */
@NullMarked
package io.wispmud.game.help;

import org.jspecify.annotations.NullMarked;
