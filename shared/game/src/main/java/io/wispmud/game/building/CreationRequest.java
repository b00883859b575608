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
record CreationRequest(Sort sort, Traits traits) {
  static final Arg<CreationRequest> ARG = Arg.of("name;alias[:prototype]", CreationRequest::parse);

  static CreationRequest like(Turn turn, String prototype) {
    return new CreationRequest(
        turn.world().prototypes().sort(Design.from(prototype)), Placing.child(turn, prototype));
  }

  private static CreationRequest parse(Turn turn, String typed) {
    String[] halves = typed.split(":", 2);
    Naming naming = Naming.parse(halves[0]);
    CreationRequest base =
        halves.length == 1
            ? new CreationRequest(Sort.ITEM, Traits.NONE)
            : like(
                turn,
                new Typed(turn).resolve(Prototype.TYPE, turn.here().area(), halves[1].strip()));
    return new CreationRequest(base.sort, naming.applyTo(base.traits));
  }
}
