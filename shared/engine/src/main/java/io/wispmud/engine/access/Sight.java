package io.wispmud.engine.access;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Thing;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one viewer can see and name in a room, given darkness, hidden things and {@code view} locks.
 * Get it from {@code turn.sight(viewer)}. Its reads are not conditions of the commit.
 */
@PluginApi
public record Sight(Access access, Being viewer, Place place) {
  /** Whether a character sees without light. */
  public static final Field<Boolean> NIGHT_SIGHT =
      Field.memory("night-sight", Boolean.class, false);

  /** A room's loose things, exits, doors and details, visible or not. Players are left out. */
  public static Stream<Thing> everything(Place place) {
    List<Exit> exits = place.exits();
    return Stream.of(place.floor().things(), exits, doors(place, exits), place.room().details())
        .flatMap(List::stream);
  }

  /** Whether something was never hidden, or has been found. */
  public static boolean isRevealed(Thing thing, Place place) {
    return !thing.get(Fields.HIDDEN)
        || (!(thing instanceof Portable) && place.changes().revealed().contains(thing.id()));
  }

  /** Whether something is neither hidden nor behind a {@code view} lock. */
  public static boolean isPlain(Thing thing) {
    return !thing.get(Fields.HIDDEN) && thing.get(Fields.LOCKS).get("view").isEmpty();
  }

  public boolean isDark() {
    return place.get(Room.LIGHT) != Room.Light.LIT
        && !access.rows().glancing(viewer.inventory()::isLit)
        && place.isDark()
        && !access.rows().glancing(() -> viewer.get(NIGHT_SIGHT));
  }

  /** The exits that can be taken, even in the dark. That includes hidden ones. */
  public List<Exit> exits() {
    return place.exits().stream().filter(this::mayTake).toList();
  }

  public boolean mayTake(Exit exit) {
    return !exit.to().isEmpty()
        && mayView(exit)
        && access.rows().glancing(() -> access.mayBeIn(viewer, place.beyond(exit)));
  }

  /** The exits to list: compass directions first, then the others in their builder's order. */
  public List<Exit> obviousExits() {
    return exits().stream()
        .filter(this::shows)
        .sorted(
            Comparator.comparing(
                (Exit exit) -> exit.direction().orElse(null),
                Comparator.nullsLast(Comparator.naturalOrder())))
        .toList();
  }

  public List<Door> doors() {
    return doors(place, obviousExits());
  }

  public List<Detail> details() {
    return isDark() ? List.of() : place.room().details().stream().filter(this::shows).toList();
  }

  /** Whether the viewer can see someone who is in this room. */
  public boolean sees(Being other) {
    return !isDark()
        && (other.sort() == Sort.CHARACTER || (!other.get(Fields.HIDDEN) && mayView(other)));
  }

  public List<Player> players() {
    return isDark()
        ? List.of()
        : place.players().stream()
            .filter(player -> player.npc().isEmpty() || player.isLike(viewer) || mayView(player))
            .toList();
  }

  public List<Portable> things() {
    return isDark() ? List.of() : within(place.floor());
  }

  public List<Item> items() {
    return things().stream().filter(Item.class::isInstance).map(Item.class::cast).toList();
  }

  public List<Npc> npcs() {
    return things().stream().filter(Npc.class::isInstance).map(Npc.class::cast).toList();
  }

  public List<Portable> within(Holder holder) {
    return holder.things().stream().filter(this::shows).toList();
  }

  /** Leaves out a door that has the same name as its exit, since that name finds the exit. */
  private static List<Door> doors(Place place, List<Exit> exits) {
    return exits.stream()
        .flatMap(exit -> place.door(exit).stream())
        .filter(door -> !door.exit().words().contains(Literals.fold(door.name())))
        .toList();
  }

  private boolean shows(Thing thing) {
    return access.rows().glancing(() -> isRevealed(thing, place)) && mayView(thing);
  }

  private boolean mayView(Thing thing) {
    return access.rows().glancing(() -> access.lets("view", thing, viewer, place));
  }
}
