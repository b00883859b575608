package io.wispmud.game.corpses;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Arms;
import io.wispmud.game.combat.Died;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The data that marks a container as a corpse, and the code that creates one.
 *
 * @param owner the id of the dead character, or of the dead companion's master; empty if anyone may
 *     loot it
 */
record Corpse(String owner, Instant fell) {
  static final Field<Corpse> FIELD =
      Field.memory("corpse", Corpse.class, new Corpse("", Instant.EPOCH));
  static final Field<Graves> GRAVES = Field.memory("graves", Graves.class, new Graves(List.of()));
  private static final int ROWS_LEFT_FREE = 30;
  private static final int MOST_GRAVES = 10;

  /** The rooms of a character's most recent corpses that held items, newest first. */
  record Graves(List<String> rooms) {}

  static Optional<Corpse> of(Item item) {
    return item.traits().own(FIELD);
  }

  static boolean isOpenTo(Item container, Being being) {
    return List.of("", being.id()).contains(container.get(FIELD).owner());
  }

  /**
   * Creates a corpse that holds the victim's items. A character keeps worn cursed items, and any
   * that they may not drop or give.
   */
  static void fall(Turn turn, Died death) {
    Being victim = death.victim();
    List<Item> things =
        victim.inventory().items().stream()
            .filter(
                item ->
                    !victim.isPlayed()
                        || (!(item.get(Item.WORN) && item.get(Arms.CURSED))
                            && Stream.of("drop", "give")
                                .allMatch(
                                    lock -> turn.access().lets(lock, item, victim, death.place()))))
            .toList();
    String owner = things.isEmpty() ? "" : victim.principal();
    Design design =
        Design.named(
                Literals.crop("the corpse of " + victim.mention().plain(), Limits.NAME_CHARACTERS))
            .with(Fields.ALIASES, List.of("corpse", "body"))
            .with(Item.CONTAINER, true)
            .with(Fields.LOCKS, Locks.parse("get:false()"))
            .with(Fields.DESCRIPTION, Prose.literal("It lies where it fell."))
            .with(
                Fields.FAILURE,
                Prose.literal("You cannot carry a corpse. To take what it holds, type loot."))
            .with(FIELD, new Corpse(owner, turn.now()));
    Item corpse = death.place().floor().gather(design, things, ROWS_LEFT_FREE);
    turn.tell(
        death.place(),
        Kind.COMBAT,
        corpse.mention().sending("loot").capitalised().and(" falls to the ground."));
    for (Player player : turn.world().players(owner.isEmpty() ? List.of() : List.of(owner))) {
      player.set(
          GRAVES,
          new Graves(
              Stream.concat(Stream.of(death.place().id()), player.get(GRAVES).rooms().stream())
                  .distinct()
                  .limit(MOST_GRAVES)
                  .toList()));
    }
  }

  /**
   * A character's corpses that still hold something. One whose room is destroyed goes to the start
   * room.
   */
  static List<Item> ownedBy(Turn turn, Player player) {
    return player.get(GRAVES).rooms().stream()
        .map(room -> turn.world().findPlace(room).orElseGet(turn.world()::start).id())
        .distinct()
        .flatMap(room -> turn.world().place(room).floor().items().stream())
        .filter(
            item -> item.get(FIELD).owner().equals(player.id()) && !item.inside().items().isEmpty())
        .toList();
  }
}
