/** The backup file, which is the same for every store, and putting one back. */
@NullMarked
package io.wispmud.local.backup;

import org.jspecify.annotations.NullMarked;
