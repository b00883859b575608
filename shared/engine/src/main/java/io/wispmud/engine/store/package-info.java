/**
 * The store port: get rows, list a partition by page, commit. Hosts implement it; rules never call
 * it, and use typed rows instead.
 */
@NullMarked
package io.wispmud.engine.store;

import org.jspecify.annotations.NullMarked;
