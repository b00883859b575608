/**
 * What a language or an image model adds, if the operator has set one up: drafts, conversation and
 * portraits.
 */
@NullMarked
package io.wispmud.game.models;

import org.jspecify.annotations.NullMarked;
