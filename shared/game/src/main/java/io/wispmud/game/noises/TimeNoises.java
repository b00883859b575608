package io.wispmud.game.noises;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.util.stream.Stream;

/** The {@code noise/set} command: sets the chance, the delay or the cooldown of noises. */
final class TimeNoises implements Command {
  private static final Arg<Field<?>> WHAT =
      Arg.word("chance, delay or cooldown").map(TimeNoises::field);
  private static final Arg<String> VALUE = Arg.message("value");

  @Override
  public Spec spec() {
    return Spec.named("noise/set")
        .needs(Rank.BUILDER)
        .switches("area")
        .form(WHAT, "=", VALUE)
        .form(WHAT, VALUE)
        .help(
            "Set how likely an act is to set off a noise, how long that takes to be heard, or how"
                + " long the room is quiet afterwards.")
        .example("noise/set chance = 2%")
        .example("noise/set/area cooldown = 10m");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece piece = Workpieces.surroundings(turn, args.has("area"));
    piece.assign(args.get(WHAT), args.get(VALUE));
    turn.reply(ListNoises.timing(piece));
  }

  private static Field<?> field(String typed) {
    return Stream.<Field<?>>of(Noises.CHANCE, Noises.DELAY, Noises.COOLDOWN)
        .filter(field -> field.key().equalsIgnoreCase("noise-" + typed))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("Set chance, delay or cooldown, not " + Literals.quote(typed) + "."));
  }
}
