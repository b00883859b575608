package io.wispmud.engine.things;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.settings.Limits;
import java.util.List;
import java.util.Optional;

/**
 * Holds a room's loose things. Each has its own row, so that players who take different ones do not
 * conflict.
 */
final class RoomContents extends Holder {
  private static final RowType<StoredThing> LOOSE = RowType.of("thing", StoredThing.class);

  private final String room;

  RoomContents(World world, String room) {
    super(world);
    this.room = room;
  }

  @Override
  public Place place() {
    return world().place(room);
  }

  @Override
  List<StoredThing> stored() {
    return world().rows().list(LOOSE, Place.partition(room));
  }

  @Override
  void put(StoredThing thing) {
    world().rows().put(listed(thing.id()), thing);
  }

  @Override
  void remove(String id) {
    world().rows().delete(listed(id));
  }

  @Override
  void settle(StoredThing thing) {
    super.settle(thing);
    world().roster().note(thing, room);
  }

  @Override
  void track(StoredThing thing) {
    world().originals().note(thing, new Originals.Whereabouts(room, null, null));
  }

  @Override
  int load() {
    return stored().size();
  }

  @Override
  int loadOf(StoredThing thing) {
    return 1;
  }

  @Override
  String full() {
    return "There is no space: a room holds at most " + Limits.THINGS + " loose things.";
  }

  @Override
  Optional<String> strain(double added, boolean gained) {
    return Optional.empty();
  }

  private Ref<StoredThing> listed(String id) {
    world().rows().load(Place.partition(room));
    world().stirrings().inRoom(room);
    return LOOSE.in(Place.partition(room), id);
  }
}
