package io.wispmud.engine.turn;

import io.wispmud.engine.events.Created;
import io.wispmud.engine.events.Destroyed;
import io.wispmud.engine.events.Event;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Witness;
import java.util.function.Consumer;

/** Publishes {@link Created} and {@link Destroyed} for each thing that is made or destroyed. */
record ThingEventPublisher(Consumer<Event> publish) implements Witness {
  @Override
  public void created(Portable thing) {
    publish.accept(new Created(thing));
  }

  @Override
  public void destroyed(Portable thing) {
    publish.accept(new Destroyed(thing));
  }
}
