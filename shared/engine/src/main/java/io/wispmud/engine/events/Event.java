package io.wispmud.engine.events;

/**
 * Something that features can listen for, with {@code Registry.on}. {@code turn.publish} runs the
 * listeners at once, in the order of their features, and what they do commits or fails with that
 * turn.
 */
public interface Event {}
