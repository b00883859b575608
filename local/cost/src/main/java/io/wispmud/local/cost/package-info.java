/** What a game costs on AWS: a metered run of the real engine, priced from one dated file. */
@NullMarked
package io.wispmud.local.cost;

import org.jspecify.annotations.NullMarked;
