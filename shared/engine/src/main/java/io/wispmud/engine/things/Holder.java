package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A location for items and NPCs: a room's floor, a character's inventory, or the inside of another
 * thing. It enforces the limits on weight, number and nesting.
 */
@PluginApi
public abstract sealed class Holder permits RoomContents, CharacterInventory, ContainerContents {
  private final World world;

  Holder(World world) {
    this.world = world;
  }

  public List<Portable> things() {
    List<StoredThing> stored = stored();
    world
        .definitions()
        .warm(
            Prototype.TYPE,
            stored.stream().flatMap(thing -> Stream.ofNullable(thing.design().prototype())));
    return stored.stream().map(this::view).toList();
  }

  public List<Item> items() {
    return things().stream().filter(Item.class::isInstance).map(Item.class::cast).toList();
  }

  /** Its things, and all that they hold. */
  public Stream<Portable> everything() {
    return things().stream()
        .flatMap(thing -> Stream.concat(Stream.of(thing), thing.inside().everything()));
  }

  /** The room that this is in. */
  public abstract Place place();

  /** The player who has this, directly or inside something. */
  public Optional<Player> carrier() {
    return Optional.empty();
  }

  /** The container or NPC whose inside this is. */
  public Optional<Portable> shell() {
    return Optional.empty();
  }

  /** In kilograms. */
  public double weight() {
    return things().stream().mapToDouble(Portable::weight).sum();
  }

  /** Makes a new thing here, with what it holds at first, or refuses if there is no space. */
  public Portable create(Design design) {
    StoredThing made = new Making(world).make(design);
    obstacle(view(made), false).ifPresent(Holder::refuse);
    Portable admitted = admit(made);
    if (!made.contents().isEmpty()) {
      admitted.inside().trackAll();
    }
    world.witness().created(admitted);
    return admitted;
  }

  /** Takes a thing from wherever it is, or refuses. */
  public Portable receive(Portable thing) {
    obstacleTo(thing).ifPresent(Holder::refuse);
    return admit(loose(thing.holder().take(thing)));
  }

  /**
   * Makes a container here, ignoring the limits, and moves some of another holder's things into it.
   * A thing whose location is indexed costs a row to move, and stays behind once the commit has
   * only {@code rowsLeftFree} rows to spare.
   */
  public Item gather(Design container, List<Item> things, int rowsLeftFree) {
    StoredThing shell = new StoredThing(world.newId(), container, List.of());
    put(shell);
    Holder inside = view(shell).inside();
    for (Item thing : things) {
      if (!world.originals().tracks(thing.found()) || world.rows().spare() > rowsLeftFree) {
        inside.settle(loose(thing.holder().take(thing)));
      }
    }
    return (Item) view(stored(shell.id()));
  }

  /** Why a thing cannot be moved here, if it cannot. */
  public Optional<String> obstacleTo(Portable thing) {
    return enclosing().contains(thing.id())
        ? Optional.of("Nothing can go inside itself, or inside something that it holds.")
        : obstacle(
            thing,
            carrier().isPresent()
                && carrier().map(Player::id).equals(thing.holder().carrier().map(Player::id)));
  }

  /** Whether a thing could be made here. */
  public boolean hasSpaceFor(Design design) {
    return obstacle(view(new Making(world).make(design)), false).isEmpty();
  }

  /** Whether something that gives light is here, and not inside anything. */
  public boolean isLit() {
    return items().stream().anyMatch(item -> item.get(Item.LIT));
  }

  World world() {
    return world;
  }

  StoredThing stored(String id) {
    return stored().stream()
        .filter(thing -> thing.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new Refusal("That is no longer there."));
  }

  /** Removes a thing, or splits the thing's count off a larger pile. */
  StoredThing take(Portable thing) {
    StoredThing whole = stored(thing.id());
    int left = view(whole).count() - thing.count();
    if (left <= 0) {
      remove(thing.id());
      return whole;
    }
    put(whole.with(whole.design().with(Item.COUNT, left)));
    return new StoredThing(
        world.newId(), whole.design().copy().with(Item.COUNT, thing.count()), List.of());
  }

  /** Puts a thing here whether it fits or not, and records where it is. */
  void settle(StoredThing thing) {
    put(thing);
    if (world.originals().tracks(thing)) {
      track(thing);
    }
  }

  /** Indexes the locations of the contents of a thing that has just been made. */
  void trackAll() {
    for (StoredThing thing : stored()) {
      if (world.originals().tracks(thing)) {
        track(thing);
        view(thing).inside().trackAll();
      }
    }
  }

  abstract List<StoredThing> stored();

  /** Adds a thing, or replaces the one with its id. */
  abstract void put(StoredThing thing);

  abstract void remove(String id);

  /** Records that a thing is here. */
  abstract void track(StoredThing thing);

  /** The number of things that count against this holder's limit. */
  abstract int load();

  /** The refusal when {@link #load} is past that limit. */
  abstract String full();

  /**
   * Why this cannot take the added kilograms, if it cannot. {@code gained} is false for a move
   * within one character's inventory.
   */
  abstract Optional<String> strain(double added, boolean gained);

  /** What a thing adds to {@link #load}. */
  int loadOf(StoredThing thing) {
    return thing.count();
  }

  /** The ids of the things that this is inside. */
  List<String> enclosing() {
    return List.of();
  }

  private Portable admit(StoredThing thing) {
    Portable coming = view(thing);
    Optional<Item> pile = pileFor(coming);
    if (pile.isEmpty()) {
      settle(thing);
      return coming;
    }
    StoredThing joined =
        pile.get()
            .found()
            .with(pile.get().design().with(Item.COUNT, pile.get().count() + coming.count()));
    put(joined);
    world.copies().strike(thing);
    return new Item(this, joined, coming.count());
  }

  private Optional<Item> pileFor(Portable coming) {
    return coming.get(Item.STACKS) && coming.found().contents().isEmpty()
        ? items().stream()
            .filter(
                item -> item.isLike(coming) && item.count() <= Item.LARGEST_STACK - coming.count())
            .findFirst()
        : Optional.empty();
  }

  /**
   * Why a thing does not fit. With {@code shifted}, it is only moving within one character's
   * inventory.
   */
  private Optional<String> obstacle(Portable thing, boolean shifted) {
    if (enclosing().size() + thing.found().depth() > Limits.NESTING) {
      return Optional.of("Containers go at most " + Limits.NESTING + " deep.");
    } else if (!shifted
        && pileFor(thing).isEmpty()
        && load() + loadOf(thing.found()) > Limits.THINGS) {
      return Optional.of(full());
    }
    return thing.weight() > 0 ? strain(thing.weight(), !shifted) : Optional.empty();
  }

  private static StoredThing loose(StoredThing thing) {
    return thing.with(
        thing.design().with(thing.design().traits().without(List.of(Item.WORN, Item.DROPPED))));
  }

  private static void refuse(String reason) {
    throw new Refusal(reason);
  }

  private Portable view(StoredThing thing) {
    return world.prototypes().sort(thing.design()) == Sort.NPC
        ? new Npc(this, thing)
        : new Item(this, thing, Item.LARGEST_STACK);
  }

  /**
   * Compares a weight with a limit, allowing for rounding so that ten weights of 0.1 fit a limit of
   * 1.
   */
  public static boolean exceeds(double weight, double limit) {
    return weight > limit + 1e-7;
  }
}
