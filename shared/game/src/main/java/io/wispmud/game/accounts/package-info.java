/**
 * Making an account, logging in and out, and claiming the game. The limits on guessing passwords
 * and on signing up are here too.
 */
@NullMarked
package io.wispmud.game.accounts;

import org.jspecify.annotations.NullMarked;
