package io.wispmud.game.rooms;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;

/** The command for one {@link Sense}: examine, smell, listen, search or read. */
record UseSense(Sense sense) implements Command {
  private static final Arg<Thing> THING = Arg.visible("something");

  @Override
  public Spec spec() {
    String name = Formats.word(sense);
    Spec spec = Spec.named(name).form();
    return (sense == Sense.LISTEN
            ? spec.form("to", THING)
            : sense == Sense.EXAMINE ? spec.also("ex", "x") : spec)
        .form(THING)
        .help(
            English.capitalise(name)
                + (sense == Sense.LISTEN ? " to" : "")
                + " something here, or the room itself.")
        .example(name + " basket");
  }

  @Override
  public void run(Turn turn, Args args) {
    Thing thing = args.find(THING).orElseGet(turn::here);
    boolean blind = sense.needsLight() && turn.sight(turn.actor()).isDark();
    turn.require(!blind || sense == Sense.EXAMINE, "It is too dark for that. You need a light.");
    Prose text = blind ? Prose.NONE : thing.get(sense.field());
    if (!text.isEmpty()) {
      turn.reply(turn.recite(text).of(thing, turn.here()).readBy(turn.actor()));
      Discoveries.notice(turn, thing);
    }
    boolean found = sense == Sense.SEARCH && Discoveries.search(turn, thing);
    if (text.isEmpty() && sense == Sense.EXAMINE) {
      Look.at(turn, thing);
    } else if (text.isEmpty() && !found) {
      turn.reply(sense.nothing());
    }
    if (sense == Sense.EXAMINE) {
      turn.publish(new Examined(thing));
    }
  }
}
