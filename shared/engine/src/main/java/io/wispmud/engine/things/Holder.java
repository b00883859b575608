package io.wispmud.engine.things;

import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Refusal;
import java.util.List;

/** Somewhere that things can be: a room's floor, someone's hands, or inside another thing. */
public abstract sealed class Holder permits Floor, Pack, Inside {
  private final World world;

  Holder(World world) {
    this.world = world;
  }

  public List<Portable> things() {
    return stored().stream().map(this::view).toList();
  }

  public List<Item> items() {
    return things().stream().filter(Item.class::isInstance).map(Item.class::cast).toList();
  }

  /** Makes a new thing here, or refuses if there is no space. */
  public Portable create(Design design) {
    return admit(new Stored(world.newId(), design, List.of()));
  }

  /** Takes an item from wherever it is. A refusal leaves the turn to be rolled back. */
  public Item receive(Item thing) {
    if (enclosing().contains(thing.id())) {
      throw new Refusal("Nothing can go inside itself, or inside something that it holds.");
    }
    Stored moving = thing.holder().stored(thing.id());
    thing.holder().remove(thing.id());
    return (Item) admit(moving);
  }

  /** Whether one more thing with nothing in it would fit. */
  public boolean hasSpace() {
    return load() < Limits.THINGS;
  }

  World world() {
    return world;
  }

  Stored stored(String id) {
    return stored().stream()
        .filter(thing -> thing.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new Refusal("That is no longer there."));
  }

  abstract List<Stored> stored();

  /** Adds a thing, or replaces the one with its id. */
  abstract void put(Stored thing);

  abstract void remove(String id);

  /** What counts against the limit on things. */
  abstract int load();

  /** The refusal when {@link #load} is past that limit. */
  abstract String full();

  /** The ids of the things that this is inside. */
  List<String> enclosing() {
    return List.of();
  }

  private Portable admit(Stored thing) {
    if (enclosing().size() + thing.depth() > Limits.NESTING) {
      throw new Refusal("Containers go at most " + Limits.NESTING + " deep.");
    }
    put(thing);
    if (load() > Limits.THINGS) {
      throw new Refusal(full());
    }
    return view(thing);
  }

  private Portable view(Stored thing) {
    Prototype prototype = world.prototypeOf(thing.design());
    return prototype.nature() == Nature.NPC
        ? new Npc(this, thing, prototype)
        : new Item(this, thing, prototype);
  }
}
