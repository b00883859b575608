/**
 * Brings a stored game up to this version of WispMUD: its keys, its common content, and what its
 * operator should know.
 */
@NullMarked
package io.wispmud.engine.upgrade;

import org.jspecify.annotations.NullMarked;
