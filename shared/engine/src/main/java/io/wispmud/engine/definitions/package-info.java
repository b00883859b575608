/**
 * What builders write (rooms, prototypes, chatter, settings) as rows that each process caches by
 * revision. The kinds themselves are declared by their owners.
 */
@NullMarked
package io.wispmud.engine.definitions;

import org.jspecify.annotations.NullMarked;
