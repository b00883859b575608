/** The Lambda handlers. Each reads its event's JSON and calls the engine; none holds game state. */
@NullMarked
package io.wispmud.functions;

import org.jspecify.annotations.NullMarked;
