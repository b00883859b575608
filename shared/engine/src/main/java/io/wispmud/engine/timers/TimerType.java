package io.wispmud.engine.timers;

/** A kind of timer, and the record that it carries. */
public record TimerType<P>(String name, Class<P> payload) {}
