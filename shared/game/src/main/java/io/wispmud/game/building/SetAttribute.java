package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Attribute;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows, sets and removes attributes. */
final class SetAttribute implements Command {
  private static final Arg<Workpiece> THING = Workpieces.editable("something");
  private static final Arg<String> KEY = Arg.text("name[:category]").map(SetAttribute::key);
  private static final Arg<Attribute> VALUE = Arg.of("value", SetAttribute::value);

  @Override
  public Spec spec() {
    return Spec.named("set")
        .needs(Rank.BUILDER)
        .switches("del")
        .form(THING, "/", KEY, "=", VALUE)
        .form(THING, "/", KEY, "=")
        .form(THING, "/", KEY)
        .form(THING)
        .help(
            "Set an attribute, see it, or with no value remove it. A value is a number, true or"
                + " false, text, a [list], a {map}, or # and a thing. $attr() shows one in a text,"
                + " and conditions can ask after it.")
        .example("set lantern/oil = 3")
        .example("set lantern/maker:history = #ferryman");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece piece = args.get(THING);
    if (args.find(KEY).isEmpty()) {
      turn.reply(ExamineFields.values(piece, List.of(Fields.ATTRIBUTES)));
      return;
    }
    String key = args.get(KEY);
    boolean writing = args.says("=") || args.has("del");
    if (key.equals("desc") && args.find(VALUE).isPresent()) {
      piece.describe(turn.lexicon().prose(turn.caller().account().id(), args.get(VALUE).text()));
      return;
    }
    Locks locks = current(piece, key).map(Attribute::locks).orElse(Locks.NONE);
    turn.require(
        turn.caller().rights().passes(locks, writing ? Attribute.EDIT : Attribute.READ),
        "That attribute's lock keeps you out.");
    if (writing) {
      write(piece, key, args.find(VALUE).map(value -> value.with(locks)).orElse(null));
    }
    turn.reply(
        Text.of("The " + key + " of ")
            .and(piece.mention())
            .and(
                current(piece, key)
                    .map(
                        value ->
                            " is "
                                + (writing ? "now " : "")
                                + value.source()
                                + " ("
                                + Formats.word(value.type())
                                + ").")
                    .orElse(" is not set.")));
    if (writing && piece.fields().stream().anyMatch(field -> field.key().equals(key))) {
      turn.reply(
          "That is an attribute of your own. For the game's field of that name, use edit in place"
              + " of set.");
    }
  }

  static Optional<Attribute> current(Workpiece piece, String key) {
    Workpiece now = piece.fresh();
    return now instanceof ThingPiece own
        ? own.thing().attribute(key)
        : Optional.ofNullable(now.traits().get(Fields.ATTRIBUTES).get(key));
  }

  static void write(Workpiece piece, String key, @Nullable Attribute value) {
    Format.atMost(
        Fields.MOST_ATTRIBUTES,
        piece,
        piece.change(Fields.ATTRIBUTES, Field.entry(key, value)).size());
    if (piece instanceof ThingPiece own && own.thing() instanceof Place place) {
      place.change(changes -> changes.with(key, null));
    }
  }

  static String key(String typed) {
    if (typed.contains("=")) {
      throw new Refusal("An attribute's name cannot have an = in it.");
    }
    return Attribute.key(typed);
  }

  private static Attribute value(Turn turn, String typed) {
    if (!typed.startsWith("#")) {
      return Attribute.parse(typed);
    }
    Workpiece piece =
        Workpieces.at(turn, typed)
            .or(() -> Workpieces.at(turn, typed.substring(1)))
            .or(() -> Workpieces.distant(turn, typed.substring(1), Prototype.class))
            .orElseGet(() -> Workpieces.find(turn, typed.substring(1)));
    Thing thing = piece instanceof ThingPiece own ? own.thing() : null;
    Optional<String> id =
        thing instanceof Portable portable
            ? Optional.ofNullable(portable.design().prototype())
            : thing instanceof Place || thing instanceof Player
                ? Optional.of(thing.id())
                : piece
                    .definition()
                    .filter(found -> found.value() instanceof Prototype)
                    .map(Blueprint::id);
    return Attribute.of(
        Attribute.Type.THING,
        id.orElseThrow(
            () ->
                new Refusal("An attribute can refer to a room, an item, an NPC or a character.")));
  }
}
