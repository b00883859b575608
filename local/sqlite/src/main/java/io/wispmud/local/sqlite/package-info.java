/** The store on one SQLite file, and the folder that holds it. */
@NullMarked
package io.wispmud.local.sqlite;

import org.jspecify.annotations.NullMarked;
