package io.wispmud.engine.editing;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Cell;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Workpiece} that is a thing in the world. An edit is saved to the definition that holds
 * the thing: the room for an exit or a detail, and the prototype for an item or an NPC.
 */
@PluginApi
public record ThingPiece(Turn turn, Thing thing) implements Workpiece {
  public ThingPiece {
    thing = thing instanceof Door door ? door.exit() : thing;
  }

  @Override
  public Text mention() {
    return thing.isLike(turn.actor())
        ? Text.of("yourself")
        : thing instanceof Exit ? Text.of("the exit " + thing.name()) : thing.mention();
  }

  @Override
  public String address() {
    return thing instanceof Player player && player.npc().isEmpty()
        ? "*" + thing.name()
        : "#" + thing.id();
  }

  @Override
  public Traits traits() {
    return thing.traits();
  }

  @Override
  public List<Field<?>> fields() {
    return turn.lexicon().fields(thing.sort());
  }

  @Override
  public String area() {
    return definition().map(Blueprint::area).orElseGet(place()::area);
  }

  @Override
  public Optional<Blueprint<?>> definition() {
    if (thing instanceof Portable portable) {
      return portable.original().flatMap(own -> Blueprint.of(turn.lexicon(), Prototype.TYPE, own));
    }
    return thing instanceof Player
        ? Optional.empty()
        : Blueprint.find(turn, Room.TYPE, place().room().id());
  }

  /** Only an Admin of a higher rank may change another player's character. */
  @Override
  public Optional<String> objection(String lock) {
    Rights rights = turn.caller().rights();
    if (thing instanceof Player player && player.npc().isPresent()) {
      return Optional.of("An NPC cannot be changed while it is being played.");
    } else if (thing instanceof Player player && !rights.mayEdit(player, place())) {
      return rights.rules(player)
          ? Optional.empty()
          : Optional.of(
              "To change another player is for an Admin, and works only on a lower rank.");
    }
    return rights.may(lock, thing, place()) ? Optional.empty() : Optional.of(Rights.REFUSAL);
  }

  @Override
  public void edit(UnaryOperator<Traits> change) {
    if (thing instanceof Player player) {
      // Locks test a character's tags and attributes, so a builder must not set their own.
      List<Field<?>> harmless = List.of(Fields.DESCRIPTION, Fields.HOME);
      turn.require(
          turn.caller().rights().isAdmin()
              || change
                  .apply(player.traits())
                  .without(harmless)
                  .equals(player.traits().without(harmless)),
          "Only an Admin sets that on a character.");
      player.alter(change);
    } else if (thing instanceof Portable portable) {
      edit(portable, change);
    } else if (thing instanceof Exit exit) {
      replace(new Exit(exit.name(), change.apply(fresh().traits())));
    } else if (thing instanceof Detail detail) {
      replace(new Detail(detail.name(), change.apply(fresh().traits())));
    } else {
      editRoom(room -> room.with(change.apply(room.traits())));
    }
  }

  @Override
  public ThingPiece fresh() {
    definition().ifPresent(own -> Blueprint.forEditing(turn, own.section().type(), own.id()));
    Optional<? extends Thing> now =
        thing instanceof Portable portable
            ? portable.again()
            : thing instanceof Exit || thing instanceof Detail
                ? parts(room()).filter(thing::isLike).findFirst()
                : Optional.of(thing);
    return new ThingPiece(
        turn,
        now.orElseThrow(
            () ->
                new Refusal(
                    "That is gone, or it is part of a terrain. To replace a terrain's exit, open"
                        + " one of the same name.")));
  }

  /** The room that the thing is in, or the thing itself if it is a room. */
  public Place place() {
    return thing instanceof Place place
        ? place
        : thing instanceof Portable portable ? portable.holder().place() : turn.here();
  }

  /** Puts another exit or detail in this one's place, or with null removes it. */
  public void replace(@Nullable Thing other) {
    fresh();
    editRoom(
        room -> {
          List<Thing> parts =
              parts(room)
                  .flatMap(part -> thing.isLike(part) ? Stream.ofNullable(other) : Stream.of(part))
                  .toList();
          return room.withExits(
                  parts.stream().filter(Exit.class::isInstance).map(Exit.class::cast).toList())
              .withDetails(
                  parts.stream().filter(Detail.class::isInstance).map(Detail.class::cast).toList());
        });
  }

  public void editRoom(UnaryOperator<Room> change) {
    turn.definitions().put(Room.TYPE, room().id(), change.apply(room()));
    Text shared =
        Text.of("That changes the template " + room().id() + ", and so all of its cells.");
    if (Cell.isId(place().id())
        && !turn.outbox().said(turn.caller().connection(), Kind.SYSTEM).contains(shared)) {
      turn.reply(Kind.SYSTEM, shared);
    }
  }

  /**
   * A copy first gets a prototype of its own. Where the thing's own state would hide the edit, that
   * state is dropped.
   */
  private void edit(Portable portable, UnaryOperator<Traits> change) {
    Portable now = (Portable) fresh().thing;
    Prototype own = now.original().orElseGet(() -> Placing.adopt(turn, portable));
    Traits after = change.apply(own.traits());
    turn.definitions()
        .put(
            Prototype.TYPE,
            own.id(),
            (Prototype)
                Blueprint.of(turn.lexicon(), Prototype.TYPE, own)
                    .orElseThrow()
                    .with(after)
                    .value());
    List<Field<?>> changed =
        fields().stream()
            .filter(
                field ->
                    !change
                        .apply(now.design().traits())
                        .own(field)
                        .equals(now.design().traits().own(field)))
            .toList();
    if (changed.stream().anyMatch(field -> now.design().traits().own(field).isPresent())) {
      now.again().ifPresent(still -> still.alter(state -> state.without(changed)));
    }
  }

  private Room room() {
    return turn.definitions()
        .forEditing(Room.TYPE, place().room().id())
        .orElseThrow(() -> new Refusal("This room has been destroyed."));
  }

  private static Stream<Thing> parts(Room room) {
    return Stream.concat(room.exits().stream(), room.details().stream());
  }
}
