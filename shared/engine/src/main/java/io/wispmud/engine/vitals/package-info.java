/**
 * Levels, bonuses, health, effects and skills: the types that combat, races, guilds and gear share.
 * The rules that use them are in those features.
 */
@NullMarked
package io.wispmud.engine.vitals;

import org.jspecify.annotations.NullMarked;
