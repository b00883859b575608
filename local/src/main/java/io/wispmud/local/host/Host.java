package io.wispmud.local.host;

import io.wispmud.engine.Engine;

/** A game that is up, but not yet open to players. */
public interface Host {
  /** For the operator's own turns. */
  Engine engine();

  /** Lets players in, and returns the page's address. */
  String open();
}
