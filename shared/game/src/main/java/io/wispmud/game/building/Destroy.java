package io.wispmud.game.building;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Cell;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Removes things, exits, details, rooms and other definitions. */
final class Destroy implements Command {
  private static final int MOST_SPILLED = 20;
  private static final int ROWS_OF_ONE = 40;

  private static final Arg<Workpiece> ONE =
      Workpieces.any("something").map(piece -> piece.needing(Rights.CONTROL));
  private static final Arg<List<Workpiece>> SEVERAL = Arg.several(ONE);

  @Override
  public Spec spec() {
    return Spec.named("destroy")
        .also("delete", "del")
        .needs(Rank.BUILDER)
        .switches("force")
        .form(ONE)
        .form(SEVERAL)
        .help(
            "Remove a thing, an exit, a detail, a room or another definition, without asking: undo"
                + " brings it back, unless it was a copy that play had made. What a thing holds"
                + " falls out. A room's people and things go home, and the exits to it go.")
        .example("destroy basket")
        .example("destroy yard:loft");
  }

  @Override
  public void run(Turn turn, Args args) {
    for (Workpiece piece : args.find(SEVERAL).orElseGet(() -> List.of(args.get(ONE)))) {
      turn.require(
          turn.rows().spare() > ROWS_OF_ONE,
          "That is too much at once, so nothing was destroyed. Name fewer.");
      turn.reply(Text.of("You destroy ").and(piece.mention()).and("."));
      if (piece instanceof ThingPiece own && !(own.thing() instanceof Place)) {
        destroy(turn, own);
      } else {
        Blueprint<?> definition =
            piece.definition().orElseThrow(() -> new Refusal("That is gone already."));
        turn.require(
            !(piece instanceof ThingPiece own && Cell.isId(own.thing().id())),
            "A cell is part of its terrain. To change that, use terrain/fill or terrain/remove.");
        turn.require(
            definition.section().scope() != Section.Scope.LASTING,
            "That cannot be destroyed in this way.");
        List<Blueprint<?>> users =
            definition.value() instanceof Prototype
                ? turn.catalogue().naming(Prototype.TYPE, definition.id())
                : List.of();
        turn.require(
            users.isEmpty(),
            "That prototype is still used by: "
                + users.stream().limit(Find.MOST).map(Blueprint::label).collect(joining(", ")));
        turn.definitions().remove(definition.section().type(), definition.id());
      }
    }
  }

  private static void destroy(Turn turn, ThingPiece piece) {
    turn.require(
        !(piece.thing() instanceof Player),
        "A character cannot be destroyed. Their player can use chardelete.");
    if (!(piece.thing() instanceof Portable thing)) {
      piece.replace(null);
      return;
    }
    List<Portable> spilled =
        thing.inside().things().stream().filter(inner -> !Placing.isBuiltIn(thing, inner)).toList();
    turn.require(
        spilled.size() <= MOST_SPILLED, "That holds too much to spill at once. Empty it first.");
    Holder below = thing.holder().carrier().map(Player::inventory).orElseGet(piece.place()::floor);
    spilled.forEach(inner -> Placing.handled(turn, below.receive(inner)));
    thing.destroy();
    if (thing.original().isEmpty()) {
      turn.workshop().revisions().irreversible();
    }
    turn.narrateToOthers(
        turn.actor(),
        piece.place(),
        Phrase.of("{Thing} disappears.").with("thing", thing.mention()));
    // If a reset, a lock or a child prototype still refers to the prototype, keep it and only clear
    // its location.
    thing
        .original()
        .ifPresent(
            own -> {
              turn.world().originals().forget(own.id());
              if (turn.catalogue().naming(Prototype.TYPE, own.id()).isEmpty()) {
                turn.definitions().remove(Prototype.TYPE, own.id());
              } else {
                turn.definitions()
                    .edit(
                        Prototype.TYPE,
                        own.id(),
                        now ->
                            now.with(now.traits().without(List.of(Prototype.ROOM, Prototype.IN))));
              }
            });
  }
}
