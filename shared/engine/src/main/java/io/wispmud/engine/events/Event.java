package io.wispmud.engine.events;

/** Something that happened in a turn. Listeners run at once, and commit or fail with that turn. */
public interface Event {}
