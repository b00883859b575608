package io.wispmud.engine.things;

import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.settings.Settings;
import java.util.List;
import java.util.Optional;

/** Holds what a player's character carries, all in one row. */
final class CharacterInventory extends Holder {
  static final RowType<Carried> ROW = RowType.of("inventory", Carried.class);

  record Carried(List<StoredThing> things) {}

  private final Player owner;

  CharacterInventory(World world, Player owner) {
    super(world);
    this.owner = owner;
  }

  @Override
  public Place place() {
    return owner.place();
  }

  @Override
  public Optional<Player> carrier() {
    return Optional.of(owner);
  }

  @Override
  List<StoredThing> stored() {
    return world().rows().get(ROW.at(owner.id())).map(Carried::things).orElse(List.of());
  }

  @Override
  void put(StoredThing thing) {
    write(StoredThing.put(stored(), thing));
  }

  @Override
  void remove(String id) {
    write(StoredThing.without(stored(), id));
  }

  /**
   * What a played NPC carries is indexed as inside that NPC, since the NPC will be stored as a
   * thing again.
   */
  @Override
  void track(StoredThing thing) {
    world()
        .originals()
        .note(
            thing,
            owner
                .npc()
                .map(
                    design ->
                        new Originals.Whereabouts(null, null, Originals.key(owner.id(), design)))
                .orElseGet(() -> new Originals.Whereabouts(null, owner.id(), null)));
  }

  @Override
  int load() {
    return StoredThing.count(stored());
  }

  @Override
  String full() {
    return owner.name() + " cannot carry more: the limit is " + Limits.THINGS + " things.";
  }

  @Override
  Optional<String> strain(double added, boolean gained) {
    int limit = new Settings(world().definitions()).get(Limits.CARRIED_KILOGRAMS);
    return gained && added > 0 && exceeds((weight() + added) * place().get(Room.GRAVITY), limit)
        ? Optional.of("That is too heavy: " + owner.name() + " can carry " + limit + " kg.")
        : Optional.empty();
  }

  private void write(List<StoredThing> things) {
    world().rows().put(ROW.at(owner.id()), new Carried(things));
    world().stirrings().inPackOf(owner);
  }
}
