package io.wispmud.engine.text;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.settings.Limits;

/** Validates the names of rooms, exits and things. */
@PluginApi
public final class Names {
  private Names() {}

  /** Returns the name on one line, or refuses it. */
  public static String check(String typed) {
    String name = Literals.oneLine(typed);
    if (Literals.fold(name).isEmpty()) {
      throw new Refusal("A name cannot be empty. Give one.");
    }
    if (Literals.length(name) > Limits.NAME_CHARACTERS) {
      throw new Refusal(
          "That name is too long. The limit is " + Limits.NAME_CHARACTERS + " characters.");
    }
    return name;
  }
}
