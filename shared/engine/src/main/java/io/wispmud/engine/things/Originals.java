package io.wispmud.engine.things;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.settings.Limits;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The index that finds a prototype's original, the one thing that it was written for, anywhere in
 * the world.
 *
 * <p>Each original has a row that names its holder, and so has each container around one. Moving a
 * bag therefore writes one such row, however much is in it.
 */
@PluginApi
public record Originals(World world) {
  private static final RowType<Whereabouts> ROW = RowType.of("whereabouts", Whereabouts.class);

  /** A location. Exactly one is set: a room, a character, or the key of the container's own row. */
  record Whereabouts(@Nullable String room, @Nullable String character, @Nullable String within) {}

  /** Empty if it has never been made, has been used up, or is an NPC that is being played. */
  public Optional<Portable> find(String prototype) {
    return outermost(prototype, 0).stream()
        .flatMap(Holder::everything)
        .filter(thing -> thing.design().original() && prototype.equals(thing.design().prototype()))
        .findFirst();
  }

  /** Prefetches the locations of several originals in one round trip. */
  public void fetch(Collection<String> prototypes) {
    world.rows().fetch(prototypes.stream().map(ROW::at).toList());
  }

  /** Makes the original of a prototype that names a room, unless that has been done before. */
  public Optional<Portable> place(Prototype prototype) {
    Design design = new Design(prototype.id(), Traits.NONE, true);
    return world.rows().get(ROW.at(prototype.id())).isPresent()
        ? Optional.empty()
        : site(prototype)
            .filter(holder -> holder.hasSpaceFor(design))
            .map(holder -> holder.create(design));
  }

  /** Where a prototype says that its original is. */
  public Optional<Holder> site(Prototype prototype) {
    return prototype
        .traits()
        .own(Prototype.ROOM)
        .flatMap(world::findPlace)
        .map(Place::whole)
        .map(
            room ->
                prototype
                    .traits()
                    .own(Prototype.IN)
                    .filter(shell -> prototype.sort() == Sort.ITEM)
                    .flatMap(
                        shell ->
                            room.floor()
                                .everything()
                                .filter(thing -> shell.equals(thing.design().prototype()))
                                .findFirst())
                    .map(Portable::inside)
                    .orElseGet(room::floor));
  }

  /** Lets {@link #place} make it again. */
  public void forget(String prototype) {
    world.rows().delete(ROW.at(prototype));
  }

  static String key(String id, Design design) {
    return design.original() ? requireNonNull(design.prototype()) : id;
  }

  void note(StoredThing thing, Whereabouts where) {
    if (thing.design().original() || isShell(thing)) {
      world.rows().overwrite(ROW.at(key(thing.id(), thing.design())), where);
    }
    world.copies().note(thing, where);
  }

  /** Whether it is an original or a listed copy, or holds one, and so has its place recorded. */
  boolean tracks(StoredThing thing) {
    return thing.design().original() || world.copies().lists(thing) || isShell(thing);
  }

  /**
   * Deletes the row of a destroyed container. An original's own row stays, to record that it has
   * been made.
   */
  void strikeShell(StoredThing thing) {
    if (!thing.design().original() && isShell(thing)) {
      world.rows().overwrite(ROW.at(thing.id()), null);
    }
  }

  Optional<Holder> holder(Whereabouts where) {
    return outermost(where, 0);
  }

  private boolean isShell(StoredThing thing) {
    return thing.contents().stream().anyMatch(this::tracks);
  }

  private Optional<Holder> outermost(String key, int depth) {
    return world.rows().peek(ROW.at(key)).flatMap(where -> outermost(where, depth));
  }

  private Optional<Holder> outermost(Whereabouts where, int depth) {
    if (depth > Limits.NESTING) {
      return Optional.empty();
    } else if (where.within() != null) {
      return outermost(where.within(), depth + 1);
    }
    return where.room() != null
        ? Optional.of(world.place(where.room()).floor())
        : world.players(Stream.ofNullable(where.character()).toList()).stream()
            .findFirst()
            .map(Player::inventory);
  }
}
