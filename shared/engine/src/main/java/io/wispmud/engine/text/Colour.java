package io.wispmud.engine.text;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** A colour by name; each client picks a shade that is readable on its own background. */
public enum Colour {
  RED,
  GREEN,
  YELLOW,
  BLUE,
  MAGENTA,
  CYAN,
  GREY;

  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
