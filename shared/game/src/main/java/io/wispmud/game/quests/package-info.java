/** Quests and the tutorial. They listen for other features' events; no feature depends on them. */
@NullMarked
package io.wispmud.game.quests;

import org.jspecify.annotations.NullMarked;
