package io.wispmud.game.building;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.function.UnaryOperator;

/** Lists, sets and clears the fields of anything. */
final class Edit implements Command {
  private static final Arg<Workpiece> THING = Workpieces.editable("something");
  private static final Arg<String> KEY = Arg.word("field");
  private static final Arg<String> VALUE = Arg.text("value");

  @Override
  public Spec spec() {
    return Spec.named("edit")
        .needs(Rank.BUILDER)
        .form(THING, "/", KEY, "=", VALUE)
        .form(THING, "/", KEY, "=")
        .form(THING, "/", KEY)
        .form(THING)
        .help(
            "Set any field that world files have, or with no value clear it. With no field, list"
                + " those that there are. Commas part a list, and ;; parts actions. See help"
                + " building.")
        .example("edit here")
        .example("edit here/light = dark")
        .example("edit lantern/weight = 1.5")
        .example("edit area/climate = arctic");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece piece = args.get(THING);
    if (!args.says("=")) {
      Table table = new Table("Field", "Says");
      args.find(KEY)
          .<List<Field<?>>>map(key -> List.of(piece.field(key)))
          .orElseGet(piece::fields)
          .forEach(
              field ->
                  table.add(
                      field.key(),
                      field.help()
                          + (field.command() == null ? "" : " Use " + field.command() + ".")));
      turn.reply(table);
      args.find(KEY)
          .ifPresent(key -> turn.reply(ExamineFields.values(piece, List.of(piece.field(key)))));
      return;
    }
    Field<?> field = piece.field(args.get(KEY));
    turn.require(
        field.command() == null,
        "That field has a command of its own: see help " + field.command() + ".");
    turn.require(args.find(VALUE).isPresent() || !field.needed(), "That field cannot be empty.");
    if (field.key().equals(Prototype.PARENT.key())) {
      piece.needing(Rights.CONTROL);
    }
    piece.edit(
        args.find(VALUE)
            .map(typed -> assign(piece, field, typed))
            .orElse(traits -> traits.without(field)));
    turn.reply(
        Text.of(
                "You "
                    + (args.find(VALUE).isPresent() ? "set" : "clear")
                    + " the field "
                    + field.key()
                    + " of ")
            .and(piece.mention())
            .and("."));
  }

  static <T> UnaryOperator<Traits> assign(Workpiece piece, Field<T> field, String typed) {
    T value = piece.read(field, typed);
    if (value instanceof List<?> list && list.isEmpty()) {
      throw new Refusal("That list is empty. To clear a field, put nothing after the =.");
    }
    return traits -> traits.with(field, value);
  }
}
