package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.command.Typed;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** Adds a custom command to a room or a thing, or removes one. */
final class SetVerb implements Command {
  private static final String COMMANDS = "commands";
  private static final int MOST = 30;

  private static final Arg<Workpiece> THING = Workpieces.editable("something");
  private static final Arg<String> WORDS =
      Arg.text("words").map(typed -> Literals.fold(Names.check(typed)));
  private static final Arg<String> ACTIONS = Arg.text("actions");

  @Override
  public Spec spec() {
    return Spec.named("verb")
        .needs(Rank.BUILDER)
        .form(THING, "/", WORDS, "=", ACTIONS)
        .form(THING, "/", WORDS, "=")
        .help(
            "Have a room or a thing offer a command, which shows the room a text or runs actions."
                + " With nothing after the =, remove it. The game's own commands come first, unless"
                + " they refuse the line. See help actions.")
        .example("verb lantern/rub = $You() $conj(rub) the lantern until it gleams.")
        .example("verb here/knock = Three knocks echo. ;; if holds(lantern): open hatch");
  }

  @Override
  @SuppressWarnings("unchecked") // The feature that runs offered commands declares the field so.
  public void run(Turn turn, Args args) {
    Workpiece piece = args.get(THING);
    Field<SortedMap<String, List<Action>>> field =
        (Field<SortedMap<String, List<Action>>>) piece.field(COMMANDS);
    Optional<List<Action>> actions =
        args.find(ACTIONS)
            .map(typed -> new Typed(turn).read(Action.LIST, piece.area(), COMMANDS, typed))
            .filter(list -> !list.isEmpty());
    Format.atMost(
        MOST,
        piece,
        piece.change(field, Field.entry(args.get(WORDS), actions.orElse(null))).size());
    turn.reply(
        piece
            .mention()
            .capitalised()
            .and(
                (actions.isPresent() ? " now offers: " : " no longer offers: ") + args.get(WORDS)));
  }
}
