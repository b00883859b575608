package io.wispmud.game.rooms;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shows the room, or one thing in reach. */
final class Look implements Command {
  private static final Arg<Thing> THING = Arg.visible("something");

  @Override
  public Spec spec() {
    return Spec.named("look")
        .also("l")
        .form()
        .form("around")
        .form("at", THING)
        .form("in", THING)
        .form(THING)
        .help("See the room, or look closely at someone or something.")
        .example("look")
        .example("look at lantern")
        .example("look in basket");
  }

  @Override
  public void run(Turn turn, Args args) {
    at(turn, args.find(THING).orElseGet(turn::here));
  }

  static void at(Turn turn, Thing thing) {
    Player viewer = turn.actor();
    if (thing instanceof Place) {
      RoomView.show(turn, viewer, viewer.outlets(), true);
      return;
    }
    Prose text =
        thing instanceof Door
            ? Prose.NONE
            : turn.rows().glancing(() -> AppearanceFields.described(turn, thing));
    Text contents = turn.rows().glancing(() -> contents(turn, thing));
    Map<String, Text> parts = new LinkedHashMap<>();
    parts.put(
        "name", (thing instanceof Exit ? thing.mention() : thing.mention().capitalised()).bold());
    parts.put(
        "description",
        Depicting.of(
            turn,
            thing,
            viewer,
            text.isEmpty()
                ? Text.of(undescribed(turn, thing))
                : turn.recite(text).of(thing, turn.here()).readBy(viewer)));
    parts.put("contents", contents);
    turn.reply(AppearanceFields.assemble(turn, thing, viewer, parts));
    turn.publish(new Looked(viewer, thing, parts.getOrDefault("description", Text.EMPTY)));
    Discoveries.notice(turn, thing);
  }

  private static String undescribed(Turn turn, Thing thing) {
    if (thing instanceof Exit exit) {
      return ExitTraversal.shutDoor(turn.here(), exit).isPresent()
          ? ""
          : "That way lies " + turn.here().beyond(exit).name() + ".";
    }
    return thing instanceof Door ? "" : "You see nothing special.";
  }

  /** Describes a thing's state, such as open or lit, and what it holds or wears. */
  private static Text contents(Turn turn, Thing thing) {
    List<Text> lines = new ArrayList<>();
    Optional<Openable> lid = Openable.of(thing, turn.here());
    lid.ifPresent(
        found ->
            lines.add(
                (thing instanceof Exit ? found.mention().capitalised() : Text.of("It"))
                    .and(" is " + Formats.word(found.state()) + ".")));
    if (thing.get(Item.LIT)) {
      lines.add(Text.of("It gives light."));
    }
    if (thing instanceof Item item && item.state() == Openable.State.OPEN) {
      item.contents()
          .map(turn.sight(turn.actor())::within)
          .ifPresent(
              inside ->
                  lines.add(
                      inside.isEmpty() ? Text.of("It is empty.") : sentence("It holds ", inside)));
    } else if (thing instanceof Being being) {
      List<Portable> seen = turn.sight(turn.actor()).within(being.inventory());
      lines.add(sentence("In use: ", seen.stream().filter(each -> each.get(Item.WORN)).toList()));
      lines.add(
          sentence(
              being.pronouns().opening("carry ", "carries "),
              seen.stream().filter(each -> being instanceof Npc && !each.get(Item.WORN)).toList()));
    }
    turn.publish(new Appraising(thing, line -> lines.add(Text.of(line))));
    return Text.join("\n", lines.stream().filter(line -> !line.isEmpty()).toList());
  }

  private static Text sentence(String lead, List<Portable> things) {
    return things.isEmpty()
        ? Text.EMPTY
        : Text.of(lead).and(Portable.list(things).inert()).and(".");
  }
}
