package io.wispmud.engine.events;

/**
 * Published about once a minute while anyone is connected, in a separate turn with no caller. It
 * may come twice or be missed. Listeners only react.
 */
public record Ticked() implements Event {}
