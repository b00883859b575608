package io.wispmud.engine.things;

import io.wispmud.engine.settings.Limits;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Holds the contents of a container or an NPC. A change here rewrites the row of the outermost
 * thing.
 */
final class ContainerContents extends Holder {
  private final Portable shell;

  ContainerContents(Portable shell) {
    super(shell.holder().world());
    this.shell = shell;
  }

  @Override
  public Place place() {
    return shell.holder().place();
  }

  @Override
  public Optional<Player> carrier() {
    return shell.holder().carrier();
  }

  @Override
  public Optional<Portable> shell() {
    return Optional.of(shell);
  }

  /**
   * If the container has left its holder, as during a move, this gives its contents as they were
   * read.
   */
  @Override
  List<StoredThing> stored() {
    return shell.holder().stored().stream()
        .filter(thing -> thing.id().equals(shell.id()))
        .findFirst()
        .orElse(shell.found())
        .contents();
  }

  @Override
  void put(StoredThing thing) {
    shell.holder().put(current().holding(StoredThing.put(stored(), thing)));
  }

  @Override
  void remove(String id) {
    shell.holder().put(current().holding(StoredThing.without(stored(), id)));
  }

  @Override
  void track(StoredThing thing) {
    world()
        .originals()
        .note(
            thing,
            new Originals.Whereabouts(null, null, Originals.key(shell.id(), current().design())));
    shell.holder().track(current());
  }

  @Override
  int load() {
    return shell.holder() instanceof RoomContents
        ? StoredThing.count(stored())
        : shell.holder().load();
  }

  @Override
  String full() {
    return shell.holder() instanceof RoomContents
        ? shell.mention().capitalised().plain() + " holds at most " + Limits.THINGS + " things."
        : shell.holder().full();
  }

  @Override
  Optional<String> strain(double added, boolean gained) {
    double capacity = shell.get(Item.CAPACITY);
    return capacity > 0 && exceeds(weight() + added, capacity)
        ? Optional.of(shell.mention().capitalised().plain() + " cannot hold that much.")
        : shell.holder().strain(added, gained);
  }

  @Override
  List<String> enclosing() {
    return Stream.concat(shell.holder().enclosing().stream(), Stream.of(shell.id())).toList();
  }

  private StoredThing current() {
    return shell.holder().stored(shell.id());
  }
}
