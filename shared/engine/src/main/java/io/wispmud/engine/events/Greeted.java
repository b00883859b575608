package io.wispmud.engine.events;

/** A new session has begun, and is not logged in. */
public record Greeted() implements Event {}
