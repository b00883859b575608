package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;

/** A kind of question, and the record that is stored with the session until it is answered. */
@PluginApi
public record Question<S>(String name, Class<S> state) {}
