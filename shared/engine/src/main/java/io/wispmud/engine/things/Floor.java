package io.wispmud.engine.things;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.settings.Limits;
import java.util.List;

/** A room's loose things, a row each, so that people who take different ones do not conflict. */
final class Floor extends Holder {
  private static final RowType<Stored> LOOSE = RowType.of("thing", Stored.class);

  private final String partition;

  Floor(World world, String partition) {
    super(world);
    this.partition = partition;
  }

  @Override
  List<Stored> stored() {
    return world().rows().list(LOOSE, partition);
  }

  @Override
  void put(Stored thing) {
    world().rows().put(listed(thing.id()), thing);
  }

  @Override
  void remove(String id) {
    world().rows().delete(listed(id));
  }

  @Override
  int load() {
    return stored().size();
  }

  @Override
  String full() {
    return "There is no space: a room holds at most " + Limits.THINGS + " loose things.";
  }

  private Ref<Stored> listed(String id) {
    world().rows().load(partition);
    return LOOSE.in(partition, id);
  }
}
