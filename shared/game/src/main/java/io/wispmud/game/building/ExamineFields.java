package io.wispmud.game.building;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Writing;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Attribute;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.worldfile.YamlText;
import io.wispmud.game.rooms.Examined;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The command {@code @examine}, which shows a builder the id and the fields of something. */
final class ExamineFields implements Command {
  private static final Arg<Workpiece> THING = Workpieces.editable("something");

  @Override
  public Spec spec() {
    return Spec.named("@examine")
        .also("@ex")
        .alsoWithout(rest -> rest.contains(":") || rest.startsWith("*"))
        .needs(Rank.BUILDER)
        .audited(false)
        .form()
        .form(THING)
        .help(
            "See the id and the fields of anything that you may edit, here or far away, as a world"
                + " file has them. Plain examine adds this for you too.")
        .example("@examine lantern")
        .example("@examine item rake");
  }

  @Override
  public void run(Turn turn, Args args) {
    turn.reply(
        sheet(
            args.find(THING)
                .orElseGet(() -> new ThingPiece(turn, turn.here()).needing(Rights.EDIT))));
  }

  static void examined(Turn turn, Examined event) {
    Thing thing = event.thing();
    Workpiece piece = new ThingPiece(turn, thing);
    if (turn.caller().account().rank().atLeast(Rank.BUILDER)
        && piece.objection(Rights.EDIT).isEmpty()
        && !(thing instanceof Detail
            && turn.here().room().details().stream().noneMatch(thing::isLike))) {
      turn.reply(sheet(piece));
    }
  }

  /** The fields that are set or inherited, without the attributes that the caller may not read. */
  static Text values(Workpiece piece, List<Field<?>> fields) {
    Turn turn = piece.turn();
    SortedMap<String, Attribute> readable = new TreeMap<>(piece.traits().get(Fields.ATTRIBUTES));
    if (piece instanceof ThingPiece own && own.thing() instanceof Place place) {
      readable.putAll(place.changes().attributes());
    }
    readable
        .values()
        .removeIf(attribute -> !turn.caller().rights().passes(attribute.locks(), Attribute.READ));
    Traits own =
        piece instanceof ThingPiece thing
                && thing.thing() instanceof Portable portable
                && !portable.design().original()
            ? Traits.NONE
            : piece.definition().map(Blueprint::traits).orElse(Traits.NONE);
    Writing writing = new Writing(turn.lexicon(), "", (type, id) -> true);
    Map<String, Object> written = new LinkedHashMap<>();
    for (Field<?> field : fields) {
      Traits from =
          field.key().equals(Fields.ATTRIBUTES.key())
              ? Traits.NONE.with(Fields.ATTRIBUTES, readable)
              : Prototype.BOOKKEEPING.contains(field) ? own : piece.traits();
      field.write(from, writing).ifPresent(tree -> written.put(field.key(), tree));
    }
    return written.isEmpty()
        ? Text.of("Nothing is set.")
        : Text.of(YamlText.of(written).stripTrailing()).mono();
  }

  private static Text sheet(Workpiece piece) {
    Turn turn = piece.turn();
    Thing thing = piece instanceof ThingPiece own ? own.thing() : null;
    String label = piece.definition().map(Blueprint::label).orElse("");
    String heading = label;
    if (thing instanceof Portable portable) {
      heading =
          (label.isEmpty()
                  ? "a copy of "
                      + Objects.requireNonNullElse(portable.design().prototype(), "nothing")
                  : label)
              + ", #"
              + thing.id()
              + ", "
              + Find.whereIs(turn, portable);
    } else if (thing instanceof Player player) {
      heading = "character " + player.name() + ", #" + player.id() + ", in " + player.place().id();
    } else if (thing != null && !label.endsWith(thing.id())) {
      heading =
          (thing instanceof Place
                  ? "cell " + thing.id()
                  : Formats.word(thing.sort()) + " " + thing.name())
              + ", of the "
              + label;
    }
    Text sheet =
        Text.of(English.capitalise(heading))
            .in(Colour.GREY)
            .and("\n")
            .and(turn.rows().glancing(() -> values(piece, piece.fields())));
    List<Portable> held =
        thing instanceof Portable portable
            ? portable.inside().things()
            : thing instanceof Place place
                ? place.floor().things()
                : thing instanceof Player player ? player.inventory().things() : List.of();
    return held.isEmpty()
        ? sheet
        : sheet.and(Text.of("\nIt has now: ").in(Colour.GREY)).and(Portable.list(held).inert());
  }
}
