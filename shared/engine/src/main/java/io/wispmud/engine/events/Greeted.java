package io.wispmud.engine.events;

/**
 * Published after a client has started a new session, which is not logged in yet. That session is
 * the turn's caller. Listeners only react, with a welcome for example.
 */
public record Greeted() implements Event {}
