package io.wispmud.game.resets;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Making;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Prototypes;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.things.World;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Recreates the things that a room keeps and has lost. Those that are still there are refilled, and
 * shut or hidden again as they were built.
 */
record Restocking(Turn turn, Place place) {
  static final Field<List<Stock>> KEEPS =
      Stock.geared(
          "keeps",
          "The items and NPCs that a reset restores here. An entry may have gear of its own:"
              + " {thing: 2 guard, wears: [pike], contents: [key]}.");

  /** The things that match a stock list, and the stock that is still missing. */
  private record Count(List<Portable> present, List<Stock> missing) {}

  /** Restocks the room, and returns the things that were created on its floor. */
  List<Portable> run() {
    Count count = onTheFloor();
    count.present().forEach(this::refill);
    return make(place.floor(), count.missing());
  }

  /** The ids of the loose things that count as kept. */
  Set<String> present() {
    return onTheFloor().present().stream().map(Thing::id).collect(Collectors.toSet());
  }

  /** Whether a thing counts as a copy of a prototype: it descends from it, or has the same name. */
  static boolean servesAs(World world, Design design, String prototype) {
    Prototypes all = world.prototypes();
    return all.descends(design, prototype)
        || all.traits(design).get(Fields.NAME).equals(all.traits(prototype).get(Fields.NAME));
  }

  private Count onTheFloor() {
    return count(place.get(KEEPS), place.floor().things(), place.lent());
  }

  private void refill(Portable thing) {
    Traits asBuilt =
        thing.design().traits().without(List.of(Openable.STATE, Fields.HIDDEN, Item.LIT));
    if (!asBuilt.equals(thing.design().traits())) {
      thing.alter(own -> asBuilt);
    }
    make(
        thing.inside(),
        count(thing.get(Prototype.CONTENTS), thing.inside().things(), List.of()).missing().stream()
            .filter(
                stock ->
                    turn.world().prototypes().sort(Design.from(stock.prototype())) == Sort.ITEM)
            .toList());
  }

  private List<Portable> make(Holder holder, List<Stock> missing) {
    List<Portable> made = new ArrayList<>();
    for (Stock stock : missing) {
      for (Design design : Making.designs(turn.world(), stock)) {
        if (turn.rows().spare() > RoomReset.ROWS_LEFT_FREE
            && turn.definitions().find(Prototype.TYPE, stock.prototype()).isPresent()
            && holder.hasSpaceFor(design)) {
          made.add(holder.create(design));
        }
      }
    }
    return made;
  }

  /**
   * Matches things against a stock list. Each thing counts once: for the entry that created it, or
   * else for its prototype, or else for any entry that it serves as.
   */
  private Count count(List<Stock> wanted, List<Portable> things, List<Design> elsewhere) {
    List<Stock> lacking = new ArrayList<>(wanted);
    elsewhere.forEach(design -> claim(lacking, design, 1));
    List<Portable> present = new ArrayList<>();
    for (Portable thing :
        things.stream()
            .sorted(
                Comparator.comparing(
                        (Portable each) ->
                            wanted.stream().noneMatch(stock -> stock.gave(each.design())))
                    .thenComparing(each -> each.get(Item.DROPPED)))
            .toList()) {
      if (claim(lacking, thing.design(), thing.count())) {
        present.add(thing);
      }
    }
    return new Count(present, lacking.stream().filter(stock -> stock.count() > 0).toList());
  }

  private boolean claim(List<Stock> lacking, Design design, int count) {
    Optional<Stock> served =
        Stream.<Predicate<Stock>>of(
                stock -> stock.gave(design),
                stock -> stock.prototype().equals(design.prototype()),
                stock -> servesAs(turn.world(), design, stock.prototype()))
            .flatMap(fits -> lacking.stream().filter(stock -> stock.count() > 0).filter(fits))
            .findFirst();
    served.ifPresent(
        stock -> lacking.set(lacking.indexOf(stock), stock.times(stock.count() - count)));
    return served.isPresent();
  }
}
