package io.wispmud.engine.turn;

/** A kind of question, and the record that is stored with the session until it is answered. */
public record Question<S>(String name, Class<S> state) {}
