package io.wispmud.engine.things;

import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.settings.Limits;
import java.util.List;

/** What a player's character carries, all in one row. */
final class Pack extends Holder {
  static final RowType<Carried> ROW = RowType.of("inventory", Carried.class);

  record Carried(List<Stored> things) {}

  private final Player owner;

  Pack(World world, Player owner) {
    super(world);
    this.owner = owner;
  }

  @Override
  List<Stored> stored() {
    return world().rows().get(ROW.at(owner.id())).map(Carried::things).orElse(List.of());
  }

  @Override
  void put(Stored thing) {
    write(Stored.put(stored(), thing));
  }

  @Override
  void remove(String id) {
    write(Stored.without(stored(), id));
  }

  @Override
  int load() {
    return Stored.count(stored());
  }

  @Override
  String full() {
    return owner.name() + " cannot carry more: the limit is " + Limits.THINGS + " things.";
  }

  private void write(List<Stored> things) {
    world().rows().put(ROW.at(owner.id()), new Carried(things));
  }
}
