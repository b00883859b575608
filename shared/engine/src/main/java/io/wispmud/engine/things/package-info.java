/**
 * The physical world: rooms, exits, characters and things, as rows and as the views that rules use.
 * A thing has exactly one place.
 */
@NullMarked
package io.wispmud.engine.things;

import org.jspecify.annotations.NullMarked;
