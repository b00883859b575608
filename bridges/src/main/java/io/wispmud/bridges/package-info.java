/** What links the game to other networks, and the full list of features that a host runs. */
@NullMarked
package io.wispmud.bridges;

import org.jspecify.annotations.NullMarked;
