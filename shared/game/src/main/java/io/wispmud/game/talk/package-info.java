/** Speaking and acting for those in the same room. Channels have a package of their own. */
@NullMarked
package io.wispmud.game.talk;

import org.jspecify.annotations.NullMarked;
