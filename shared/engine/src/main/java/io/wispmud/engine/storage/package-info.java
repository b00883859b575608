/**
 * What features declare about their rows, and the work that rests on that: erasing, exporting and
 * migrating an account, and moving rows to new keys.
 */
@NullMarked
package io.wispmud.engine.storage;

import org.jspecify.annotations.NullMarked;
