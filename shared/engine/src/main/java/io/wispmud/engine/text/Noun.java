package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;

/** Anything that a phrase can mention. */
@PluginApi
public interface Noun {
  String id();

  /** How others refer to it: "Ann", "a brass lantern". */
  Text mention();

  default Pronouns pronouns() {
    return Pronouns.IT;
  }
}
