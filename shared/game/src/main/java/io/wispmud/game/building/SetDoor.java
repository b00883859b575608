package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Adds a door to an exit, or removes it. */
final class SetDoor implements Command {
  private static final Arg<ThingPiece> EXIT = Workpieces.exit();
  private static final Arg<String> NAME = Arg.text("name").map(SetDoor::name);
  private static final Arg<String> KEY = Arg.value("key", Prototype.REFERENCE);

  @Override
  public Spec spec() {
    return Spec.named("door")
        .needs(Rank.BUILDER)
        .switches("open", "locked")
        .form(EXIT, "=", NAME, ",", KEY)
        .form(EXIT, "=", NAME)
        .form(EXIT, "=")
        .help(
            "Hang a door in an exit and the way back, perhaps with a key. It is closed after each"
                + " reset, unless /open or /locked. With no name, take it out.")
        .example("door north = iron gate")
        .example("door/locked north = iron gate, brass key");
  }

  @Override
  public void run(Turn turn, Args args) {
    ThingPiece piece = args.get(EXIT);
    Place here = turn.here();
    Exit exit = (Exit) piece.thing();
    List<Field<?>> fields = List.of(Door.NAME, Openable.STATE, Openable.KEY);
    here.door(exit).ifPresent(old -> old.set(old.usual()));
    here.wayBack(exit)
        .filter(back -> !back.traits().without(fields).equals(back.traits()))
        .ifPresent(
            back -> {
              turn.caller().mustBeAbleToEdit(here.beyond(exit));
              new ThingPiece(turn, here.beyond(exit))
                  .editRoom(
                      room ->
                          room.withExits(
                              room.exits().stream()
                                  .map(
                                      each ->
                                          each.isLike(back)
                                              ? new Exit(each.name(), each.traits().without(fields))
                                              : each)
                                  .toList()));
            });
    Openable.State state =
        args.has("locked")
            ? Openable.State.LOCKED
            : args.has("open") ? Openable.State.OPEN : Openable.State.CLOSED;
    piece.edit(
        traits ->
            args.find(NAME)
                .map(
                    name ->
                        traits
                            .with(Door.NAME, name)
                            .noting(Openable.STATE, state)
                            .noting(Openable.KEY, args.find(KEY).orElse("")))
                .orElseGet(() -> traits.without(fields)));
    turn.reply(
        piece
            .mention()
            .capitalised()
            .and(
                args.find(NAME)
                    .map(
                        name ->
                            " now has "
                                + English.withArticle(name)
                                + ", which is "
                                + Formats.word(state)
                                + ".")
                    .orElse(" has no door.")));
  }

  private static String name(String typed) {
    if (typed.contains(",")) {
      throw new Refusal("Give the door's name, and after a comma its key.");
    }
    return Names.check(typed);
  }
}
