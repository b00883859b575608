package io.wispmud.engine.things;

import io.wispmud.engine.text.Colour;

/** A character that nobody plays. What it carries is nested in its row. */
public final class Npc extends Portable implements Being {
  Npc(Holder holder, Stored found, Prototype prototype) {
    super(holder, found, prototype);
  }

  @Override
  public Holder inventory() {
    return inside();
  }

  @Override
  Colour colour() {
    return Colour.MAGENTA;
  }
}
