package io.wispmud.game.building;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Sets the text that a room's detail, a thing or the room itself shows for a sense, such as look or
 * smell.
 */
final class SetDetail implements Command {
  private static final List<String> SENSES =
      List.of("examine", "smell", "listen", "search", "read");
  private static final Arg<Naming> NAMING = Arg.text("name;alias").map(Naming::parse);
  private static final Arg<String> TEXT = Arg.text("text");

  @Override
  public Spec spec() {
    return Spec.named("detail")
        .needs(Rank.BUILDER)
        .switches(SENSES.toArray(String[]::new))
        .switches("del")
        .form()
        .form(NAMING, "=", TEXT)
        .form(NAMING, "=")
        .form("=", TEXT)
        .form(NAMING)
        .help(
            "Give this room a detail to look at, or with a switch to smell, read and so on. The"
                + " name may also be a thing's, or here for the room's own answer. With no text,"
                + " remove it; alone, list the details.")
        .example("detail fountain;basin = Moss fills the basin.")
        .example("detail/smell here = The air is damp.");
  }

  @Override
  public void run(Turn turn, Args args) {
    if (args.find(NAMING).isEmpty() && !args.says("=")) {
      list(turn, turn.here().room());
      return;
    }
    turn.require(
        args.says("=") || args.has("del"), "Type: detail <name> = <text>, or: detail/del <name>");
    Naming naming = args.find(NAMING).orElse(Naming.parse("here"));
    List<String> senses = SENSES.stream().filter(args::has).toList();
    ThingPiece piece = subject(turn, naming, args.find(TEXT).isPresent());
    piece.needing(Rights.EDIT);
    turn.require(
        piece.thing() instanceof Detail || !senses.isEmpty(),
        "That is here already. To say how it looks, use desc.");
    for (String key : senses.isEmpty() ? List.of(Fields.DESCRIPTION.key()) : senses) {
      Field<?> field = piece.field(key);
      piece.edit(
          args.find(TEXT)
              .map(typed -> Edit.assign(piece, field, typed))
              .orElse(traits -> traits.without(field)));
    }
    if (piece.thing() instanceof Detail) {
      List<String> aliases =
          Stream.concat(piece.traits().get(Fields.ALIASES).stream(), naming.aliases().stream())
              .distinct()
              .toList();
      piece.change(
          Fields.ALIASES, old -> Format.atMost(Naming.MOST_ALIASES, aliases, aliases.size()));
      if (piece.fresh().traits().without(Fields.ALIASES).equals(Traits.NONE)) {
        piece.replace(null);
      }
    }
    turn.reply(
        "You "
            + (args.find(TEXT).isEmpty() ? "remove" : "write")
            + " the answer to: "
            + (senses.isEmpty() ? List.of("look") : senses)
                .stream().map(sense -> sense + " " + naming.name()).collect(joining(", ")));
  }

  /**
   * Finds or creates what to edit. A thing matches only by its whole name, so that "stone" can be a
   * detail beside a stone bench.
   */
  private static ThingPiece subject(Turn turn, Naming naming, boolean making) {
    String word = Literals.fold(naming.name());
    Optional<Thing> found =
        turn.here().room().details().stream()
            .filter(detail -> detail.words().contains(word))
            .<Thing>map(detail -> detail)
            .findFirst()
            .or(() -> Reach.buildable(turn).called(word.equals("default") ? "here" : word));
    if (found.isPresent()) {
      return new ThingPiece(turn, found.get());
    }
    turn.caller().mustBeAbleToEdit(turn.here());
    turn.require(
        making,
        "There is no detail " + Literals.quote(naming.name()) + " here. Type detail to list them.");
    Detail detail = new Detail(naming.name(), Traits.NONE);
    new ThingPiece(turn, turn.here())
        .editRoom(
            room ->
                room.withDetails(
                    Stream.concat(room.details().stream(), Stream.of(detail)).toList()));
    return new ThingPiece(turn, detail);
  }

  private static void list(Turn turn, Room room) {
    Table table = new Table("Detail", "Also", "Has");
    room.details()
        .forEach(
            detail ->
                table.add(
                    detail.name(),
                    String.join(", ", detail.aliases()),
                    turn.lexicon().fields(Sort.DETAIL).stream()
                        .filter(
                            field ->
                                !field.equals(Fields.ALIASES)
                                    && detail.traits().own(field).isPresent())
                        .map(Field::key)
                        .collect(joining(", "))));
    turn.reply(
        room.details().isEmpty()
            ? Text.of("This room has no details.")
            : table.readBy(turn.caller().preferences()));
  }
}
