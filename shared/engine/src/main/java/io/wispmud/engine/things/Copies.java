package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The index that finds every copy of a {@link Prototype#LISTED} prototype, anywhere in the world.
 * Each such copy has a row that names its holder, as an {@linkplain Originals original} has. Copies
 * of other prototypes have no row.
 */
@PluginApi
public record Copies(World world) {
  private static final RowType<Listing> ROW = RowType.of("copy", Listing.class);
  private static final int PAGE = 100;

  /**
   * The index is not updated once a commit has only this many rows to spare, so that it never makes
   * a command fail.
   */
  private static final int ROWS_LEFT_FREE = 10;

  record Listing(String id, Originals.Whereabouts where) {}

  /** The prototype, itself or an ancestor, under which a prototype's copies are listed. */
  public Optional<String> listedUnder(String prototype) {
    return world.prototypes().lineage(prototype).stream()
        .filter(each -> each.traits().get(Prototype.LISTED))
        .reduce((child, parent) -> parent)
        .map(Prototype::id);
  }

  /**
   * Streams the copies, reading pages lazily. Each entry is checked, since one may outlast its
   * thing.
   */
  public Stream<Portable> find(String prototype) {
    return listedUnder(prototype).stream()
        .flatMap(list -> Stream.iterate(page(list, ""), Copies::hasAny, last -> next(list, last)))
        .flatMap(List::stream)
        .flatMap(
            listing ->
                world.originals().holder(listing.where()).stream()
                    .flatMap(Holder::everything)
                    .filter(thing -> thing.id().equals(listing.id()) && thing.isA(prototype)));
  }

  boolean lists(StoredThing thing) {
    return ref(thing).isPresent();
  }

  void note(StoredThing thing, Originals.Whereabouts where) {
    ref(thing)
        .filter(ref -> hasRoom())
        .ifPresent(ref -> world.rows().overwrite(ref, new Listing(thing.id(), where)));
  }

  /** Removes the entries of a destroyed thing, and of all that it held. */
  void strike(StoredThing thing) {
    if (hasRoom() && world.originals().tracks(thing)) {
      ref(thing).ifPresent(ref -> world.rows().overwrite(ref, null));
      world.originals().strikeShell(thing);
      thing.contents().forEach(this::strike);
    }
  }

  private boolean hasRoom() {
    return world.rows().spare() > ROWS_LEFT_FREE;
  }

  private Optional<Ref<Listing>> ref(StoredThing thing) {
    return Optional.ofNullable(thing.design().prototype())
        .flatMap(this::listedUnder)
        .map(list -> ROW.in(partition(list), thing.id()));
  }

  private List<Listing> page(String list, String after) {
    return world.rows().listAfter(ROW, partition(list), after, PAGE);
  }

  private List<Listing> next(String list, List<Listing> last) {
    return last.size() < PAGE ? List.of() : page(list, last.get(PAGE - 1).id());
  }

  private static boolean hasAny(List<Listing> page) {
    return !page.isEmpty();
  }

  private static String partition(String list) {
    return "copies#" + list;
  }
}
