package io.wispmud.game.scripts;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Maps the handles that scripts hold to the things that they stand for, during one turn. Each use
 * of a handle finds the thing in its current state.
 */
final class ScriptHandles {
  static final String KEY = "$thing";

  private final Turn turn;
  private final Map<String, Member> members = new HashMap<>();

  /** A thing, and the room that it is in or was last seen in. */
  record Member(Thing thing, Place place, boolean gone) {}

  ScriptHandles(Turn turn) {
    this.turn = turn;
  }

  /** Converts a thing to a handle for a script. Any other value is returned unchanged. */
  Object handed(Object value, Place place) {
    if (!(value instanceof Thing given)) {
      return value;
    }
    Thing thing =
        given instanceof Player player && !player.isPlayed()
            ? player.place().npc(player.id()).<Thing>map(npc -> npc).orElse(player)
            : given instanceof Door door ? door.exit() : given;
    String key =
        thing instanceof Exit || thing instanceof Detail
            ? place.id() + "/" + thing.id()
            : thing.id() + (isPart(thing) ? "*" + ((Item) thing).count() : "");
    members.put(key, new Member(thing, thing instanceof Place room ? room : place, false));
    return Map.of(
        KEY,
        key,
        "name",
        thing.name(),
        "kind",
        thing.sort() == Sort.CHARACTER ? "player" : Formats.word(thing.sort()));
  }

  /** Resolves a handle, or refuses if it is not one or its thing is out of reach. */
  Member member(JsonNode handle, Place near) {
    return find(handle, near)
        .orElseThrow(
            () ->
                new Refusal(
                    handle.has(KEY)
                        ? "That thing is out of reach: it has left the room since the script kept"
                            + " it."
                        : "That is not a thing."));
  }

  /** Resolves a handle. One that was stored in an earlier turn is looked for in {@code near}. */
  Optional<Member> find(JsonNode handle, Place near) {
    String key = handle.path(KEY).asText();
    return Optional.ofNullable(members.get(key))
        .or(() -> sought(key, near))
        .map(
            known ->
                fresh(known.thing())
                    .map(
                        now ->
                            new Member(
                                now,
                                now instanceof Portable portable
                                    ? roomOf(turn, portable)
                                    : now instanceof Player player ? player.place() : known.place(),
                                false))
                    .orElseGet(() -> new Member(known.thing(), known.place(), true)));
  }

  /** Returns a thing's current state; empty if it has been destroyed or can no longer be found. */
  Optional<Thing> fresh(Thing thing) {
    return turn.rows()
        .glancing(
            () -> {
              if (thing instanceof Player player) {
                return player.isPlayed()
                    ? turn.world().players(List.of(player.id())).stream()
                        .<Thing>map(now -> now)
                        .findFirst()
                    : player.place().npc(player.id()).map(npc -> npc);
              } else if (thing instanceof Npc npc) {
                return npc.now().map(now -> now);
              } else if (thing instanceof Item item) {
                return within(roomOf(turn, item))
                    .filter(other -> other.id().equals(item.id()))
                    .<Thing>map(now -> now)
                    .findFirst()
                    .or(
                        () ->
                            item.holder().carrier().stream()
                                .flatMap(carrier -> carrier.inventory().everything())
                                .filter(other -> other.id().equals(item.id()))
                                .findFirst())
                    .map(now -> isPart(item) ? ((Item) now).some(item.count()) : now);
              }
              return Optional.of(thing);
            });
  }

  /** Returns the room that a thing is in now, even if its carrier has moved during this turn. */
  static Place roomOf(Turn turn, Portable thing) {
    return thing
        .holder()
        .carrier()
        .flatMap(carrier -> turn.world().players(List.of(carrier.id())).stream().findFirst())
        .map(Player::place)
        .orElseGet(thing.holder()::place);
  }

  /**
   * Streams every item and NPC in a room, at any depth and whoever holds it. Players' inventories
   * are read only if the stream is consumed past what is on the floor.
   */
  Stream<Portable> within(Place place) {
    return Stream.<Supplier<Stream<Portable>>>of(
            place.floor()::everything,
            () -> {
              turn.rows()
                  .fetch(
                      place.players().stream()
                          .flatMap(player -> Player.rowsOf(player.id()).stream())
                          .toList());
              return place.players().stream().flatMap(player -> player.inventory().everything());
            })
        .flatMap(Supplier::get);
  }

  /**
   * Whether a thing is only part of a stack, such as one coin given to someone who has more. A part
   * gets a handle of its own.
   */
  private static boolean isPart(Thing thing) {
    return thing instanceof Item item
        && item.get(Item.STACKS)
        && item.count() < item.get(Item.COUNT);
  }

  private Optional<Member> sought(String key, Place near) {
    return turn.rows()
        .glancing(
            () ->
                Stream.<Thing>concat(
                        Stream.concat(Stream.of(near), near.players().stream()), within(near))
                    .filter(thing -> thing.id().equals(key))
                    .findFirst()
                    .map(thing -> new Member(thing, near, false)));
  }
}
