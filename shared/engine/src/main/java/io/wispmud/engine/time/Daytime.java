package io.wispmud.engine.time;

import io.wispmud.engine.api.PluginApi;

/** The parts of a day, in their order. */
@PluginApi
public enum Daytime {
  DAWN,
  DAY,
  DUSK,
  NIGHT;

  public Daytime next() {
    return switch (this) {
      case DAWN -> DAY;
      case DAY -> DUSK;
      case DUSK -> NIGHT;
      case NIGHT -> DAWN;
    };
  }
}
