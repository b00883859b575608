package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Typed;
import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Turn;

/**
 * The sort and traits of a thing that a builder asks to create, parsed from {@code
 * name;alias:prototype}.
 */
record Order(Sort sort, Traits traits) {
  static final Arg<Order> ARG = Arg.of("name;alias[:prototype]", Order::parse);

  static Order like(Turn turn, String prototype) {
    return new Order(
        turn.world().prototypes().sort(Design.from(prototype)), Placing.child(turn, prototype));
  }

  private static Order parse(Turn turn, String typed) {
    String[] halves = typed.split(":", 2);
    Naming naming = Naming.parse(halves[0]);
    Order base =
        halves.length == 1
            ? new Order(Sort.ITEM, Traits.NONE)
            : like(
                turn,
                new Typed(turn).resolve(Prototype.TYPE, turn.here().area(), halves[1].strip()));
    return new Order(base.sort, naming.applyTo(base.traits));
  }
}
