package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;

/** Sets what looking at something shows. */
final class Desc implements Command {
  private static final Arg<Thing> THING = Arg.visible("something");
  private static final Arg<String> TEXT = Arg.text("text");

  private static final Arg<String> ROOM_TEXT = Arg.of("text", Desc::roomText);

  @Override
  public Spec spec() {
    return Spec.named("desc")
        .also("describe")
        .needs(Rank.BUILDER)
        .form(THING, "=", TEXT)
        .form(ROOM_TEXT)
        .help("Describe this room, a thing, an exit or yourself.")
        .example("desc here = Rain drums on a low tin roof.")
        .example("desc lantern = Its glass is black with soot.");
  }

  @Override
  public void run(Turn turn, Args args) {
    Thing thing = args.find(THING).orElseGet(turn::here);
    String text = args.find(TEXT).orElseGet(() -> args.get(ROOM_TEXT));
    if (thing instanceof Portable portable) {
      portable.describe(text);
    } else if (thing instanceof Player player) {
      turn.require(player.isLike(turn.actor()), "You cannot describe another player.");
      player.describe(text);
    } else {
      turn.definitions()
          .edit(
              Room.TYPE,
              turn.here().id(),
              room ->
                  thing instanceof Exit exit
                      ? room.withExitDescribed(exit.name(), text)
                      : room.described(text));
    }
    turn.reply(
        Text.of("You describe ")
            .and(thing.isLike(turn.actor()) ? Text.of("yourself") : thing.mention())
            .and("."));
  }

  /**
   * The short form would replace the room's text, so it must not swallow a slip in the long one.
   */
  private static String roomText(Turn turn, String text) {
    String first = text.split(" ", 2)[0];
    boolean startsASentence = text.contains(" ") && Character.isUpperCase(first.codePointAt(0));
    turn.require(
        !text.contains("=") && (startsASentence || !Reach.visible(turn).knows(first)),
        "Put = between what you describe and the text: desc here = <text>");
    return text;
  }
}
