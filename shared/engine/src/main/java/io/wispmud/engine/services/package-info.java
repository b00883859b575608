/**
 * The optional services outside the game: language and image models, a place for pictures, and
 * GIFs. Only errands may call them.
 */
@NullMarked
package io.wispmud.engine.services;

import org.jspecify.annotations.NullMarked;
