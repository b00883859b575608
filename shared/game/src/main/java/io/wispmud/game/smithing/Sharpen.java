package io.wispmud.game.smithing;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Arms;
import io.wispmud.engine.vitals.Harm;
import java.util.List;

/** Sharpens a weapon with a whetstone, for a temporary bonus to damage. */
final class Sharpen implements Command {
  static final Field<Boolean> HONES =
      Field.flag("hones", "Whether blades can be sharpened with it.");
  private static final Arg<Item> BLADE = Arg.carried("blade");
  private static final Arg<Item> STONE = Arg.carried("whetstone");
  private static final int EDGE = 4;

  @Override
  public Spec spec() {
    return Spec.named("sharpen")
        .also("hone")
        .form(BLADE, "with", STONE)
        .form(BLADE)
        .help(
            "Sharpen a blade or a point with a whetstone that you carry, for more damage over about"
                + " 60 hits. It wears the weapon a little.")
        .example("sharpen dirk");
  }

  @Override
  public void run(Turn turn, Args args) {
    Item blade = args.get(BLADE);
    turn.require(
        Arms.isWeapon(blade) && blade.get(Arms.HARM) != Harm.BLUNT, "That has no edge to sharpen.");
    turn.require(
        args.find(STONE).map(List::of).orElseGet(() -> turn.actor().inventory().items()).stream()
            .anyMatch(item -> item.get(HONES)),
        "You need a whetstone for that.");
    turn.require(blade.get(GearWear.EDGE) < EDGE, "It is as sharp as it will get.");
    turn.require(blade.get(GearWear.WEAR) < 100, "It is ruined. Have it repaired first.");
    blade.alter(
        own ->
            own.noting(GearWear.EDGE, EDGE)
                .noting(GearWear.WEAR, Math.min(100, blade.get(GearWear.WEAR) + GearWear.NOTCH)));
    turn.narrate(Phrase.of("{Actor} sharpen{s} {blade}.").with("blade", blade));
    turn.publish(new Altered(turn.actor(), blade, "sharpen"));
  }
}
