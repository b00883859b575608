package io.wispmud.engine.events;

/** About a minute has passed, and someone is connected. It may come twice, or be missed. */
public record Ticked() implements Event {}
