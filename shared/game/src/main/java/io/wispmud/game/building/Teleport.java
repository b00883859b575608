package io.wispmud.game.building;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.command.Typed;
import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** Moves the builder, someone else or a thing, ignoring the locks on exits and rooms. */
final class Teleport implements Command {
  private static final Arg<Thing> TRAVELLER = Arg.of("something", Teleport::anywhere);
  private static final Arg<Thing> TARGET = Arg.of("room or someone", Teleport::target);

  @Override
  public Spec spec() {
    return Spec.named("teleport")
        .also("tel", "goto")
        .needs(Rank.BUILDER)
        .switches("quiet")
        .form(TRAVELLER, "=", TARGET)
        .form(TARGET)
        .help(
            "Go to a room, by its name or its id, or to where someone or something is. Or send a"
                + " thing that you may edit to a room, a character or a container. Admins can send"
                + " players too. With /quiet, nobody is told that a character has come or gone.")
        .example("teleport The Loft")
        .example("teleport basket = yard:shed");
  }

  @Override
  public void run(Turn turn, Args args) {
    Thing traveller = args.find(TRAVELLER).orElseGet(turn::actor);
    Thing target = args.get(TARGET);
    Place to =
        target instanceof Exit exit
            ? turn.here().beyond(exit)
            : target instanceof Player player
                ? player.place()
                : new ThingPiece(turn, target).place();
    turn.require(turn.access().mayBeIn(turn.actor(), to), "That is nowhere that you can reach.");
    if (!traveller.isLike(turn.actor())) {
      new ThingPiece(turn, traveller).needing(Rights.EDIT);
      turn.reply(
          Text.of("You send ")
              .and(traveller.mention())
              .and(" to ")
              .and(target instanceof Exit ? to.mention() : target.mention())
              .and("."));
    }
    if (traveller instanceof Player player) {
      turn.require(
          turn.access().mayBeIn(player, to), "That is in a draft which is closed to them.");
      if (args.has("quiet")) {
        turn.moveUnnoticed(player, to);
      } else {
        turn.move(player, to, null);
      }
    } else if (traveller instanceof Portable thing) {
      send(turn, thing, target, to);
    } else {
      throw new Refusal("Only characters, items and NPCs can be teleported.");
    }
  }

  private static void send(Turn turn, Portable thing, Thing target, Place to) {
    turn.require(thing.get(Npc.MASTER).isEmpty(), "A companion goes with its master.");
    Optional<Holder> inside =
        thing instanceof Npc
            ? Optional.empty()
            : target instanceof Being being
                ? Optional.of(being.inventory())
                : target instanceof Item item ? item.contents() : Optional.empty();
    turn.require(
        target instanceof Player
            || turn.caller().rights().mayEdit(inside.isPresent() ? target : to, to),
        "You may not put things there. " + Rights.REFUSAL);
    Phrase phrase = Phrase.of("{Thing} {does}.").with("thing", thing.mention());
    turn.narrateToOthers(turn.actor(), thing.holder().place(), phrase.with("does", "vanishes"));
    Placing.handled(turn, inside.orElseGet(to::floor).receive(thing));
    turn.narrateToOthers(turn.actor(), to, phrase.with("does", "appears"));
  }

  private static Thing anywhere(Turn turn, String typed) {
    Workpiece piece =
        Workpieces.at(turn, typed)
            .or(() -> Workpieces.distant(turn, typed, Prototype.class))
            .orElseGet(() -> Workpieces.find(turn, typed));
    if (piece instanceof ThingPiece own) {
      return own.thing();
    }
    throw new Refusal(piece.mention().capitalised().and(" is not anywhere in the world."));
  }

  /**
   * Resolves the destination. A room's whole name takes priority over a partial match on something
   * nearby.
   */
  private static Thing target(Turn turn, String typed) {
    turn.require(!typed.contains("="), "Type: teleport <something> = <room>");
    return Reach.buildable(turn)
        .called(typed)
        .or(
            () ->
                new Typed(turn)
                    .byId(Room.TYPE, turn.here().area(), typed)
                    .filter(id -> turn.accounts().named(typed).isEmpty())
                    .map(turn.world()::place))
        .or(
            () ->
                Workpieces.distant(turn, typed, Room.class)
                    .or(() -> Workpieces.at(turn, typed))
                    .or(() -> Workpieces.distant(turn, typed, Prototype.class))
                    .filter(ThingPiece.class::isInstance)
                    .map(piece -> ((ThingPiece) piece).thing()))
        .orElseGet(() -> Arg.place("room").resolve(turn, typed));
  }
}
