package io.wispmud.engine.things;

import io.wispmud.engine.text.Colour;
import java.util.Optional;

/** Something that can be carried. */
public final class Item extends Portable {
  Item(Holder holder, Stored found, Prototype prototype) {
    super(holder, found, prototype);
  }

  /** Its inside, if it is a container. */
  public Optional<Holder> contents() {
    return nature() == Nature.CONTAINER ? Optional.of(inside()) : Optional.empty();
  }

  @Override
  Colour colour() {
    return Colour.YELLOW;
  }
}
