/**
 * Definitions: what builders write (rooms, prototypes, chatter, settings), stored as rows and
 * cached by each process. Each type of definition is declared by the package that owns it.
 */
@NullMarked
package io.wispmud.engine.definitions;

import org.jspecify.annotations.NullMarked;
