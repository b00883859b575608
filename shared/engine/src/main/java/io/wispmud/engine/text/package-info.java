/**
 * What players read: styled spans, phrases told from each viewer's side, and the English that goes
 * with them. Nothing here knows of the world or the store.
 */
@NullMarked
package io.wispmud.engine.text;

import org.jspecify.annotations.NullMarked;
