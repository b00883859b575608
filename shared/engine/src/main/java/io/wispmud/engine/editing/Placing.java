package io.wispmud.engine.editing;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Originals;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Roster;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Creates the items and NPCs that builders make, and keeps each in step with its prototype.
 *
 * <p>An original is the one thing that a prototype was written for. The prototype records where a
 * builder last left it, so that an export includes that position. When a load or an undo changes
 * the position, the original is moved there.
 */
@PluginApi
public final class Placing {
  private static final int ROWS_OF_AN_EDIT = 30;

  private Placing() {}

  /** Defines a prototype in the caller's area. */
  public static Prototype define(Turn turn, Sort sort, Traits traits) {
    String id =
        turn.workshop().unusedId(Prototype.TYPE, turn.here().area(), traits.get(Fields.NAME));
    Prototype prototype =
        new Prototype(
            id,
            sort,
            traits
                .without(List.of(Prototype.ROOM, Prototype.IN))
                .with(Fields.MAKER, turn.caller().account().id()));
    turn.definitions().put(Prototype.TYPE, id, prototype);
    return prototype;
  }

  /**
   * Makes a prototype and its original: in the room, or else in the actor's hands if it can be
   * carried.
   */
  public static Portable make(Turn turn, Sort sort, Traits traits, boolean inRoom) {
    Design design = new Design(define(turn, sort, traits).id(), Traits.NONE, true);
    Holder hands = turn.actor().inventory();
    Portable made = (inRoom || sort == Sort.NPC ? turn.here().floor() : hands).create(design);
    handled(turn, made);
    turn.caller().speakOf(made);
    return made;
  }

  /** Gives a copy a prototype of its own, which inherits from the one that it had. */
  public static Prototype adopt(Turn turn, Portable copy) {
    String parent = copy.design().prototype();
    Prototype own =
        define(turn, copy.sort(), parent == null ? copy.design().traits() : child(turn, parent));
    copy.redesign(
        design -> new Design(own.id(), parent == null ? Traits.NONE : design.traits(), true));
    copy.again().ifPresent(now -> handled(turn, now));
    return turn.definitions().get(Prototype.TYPE, own.id());
  }

  /**
   * The fields for a new prototype that inherits everything from another. If the parent has been
   * removed, its fields are copied instead.
   */
  public static Traits child(Turn turn, String parent) {
    Traits all = turn.world().prototypes().traits(parent);
    return turn.definitions().find(Prototype.TYPE, parent).isPresent()
        ? Traits.NONE.with(Fields.NAME, all.get(Fields.NAME)).with(Prototype.PARENT, parent)
        : all.flat().without(Prototype.BOOKKEEPING);
  }

  /**
   * Call this after the caller has put something somewhere. Each original in it has the new
   * position recorded in its prototype, if the caller may edit both it and the room.
   */
  public static void handled(Turn turn, Portable thing) {
    Stream.concat(Stream.of(thing), thing.inside().everything())
        .toList()
        .forEach(each -> settled(turn, each));
  }

  private static void settled(Turn turn, Portable thing) {
    Place place = thing.holder().place();
    if (!thing.design().original()
        || (thing instanceof Npc npc && Roster.isMember(npc))
        || thing.holder().carrier().isPresent()
        || turn.author().isEmpty()
        || !turn.caller().rights().mayEdit(thing, place)
        || !turn.caller().rights().mayEdit(place, place)) {
      return;
    }
    String id = requireNonNull(thing.design().prototype());
    if (turn.rows().spare() > ROWS_OF_AN_EDIT) {
      note(turn, thing);
    } else {
      turn.afterwards(
          later ->
              later
                  .world()
                  .originals()
                  .find(id)
                  .filter(found -> found.holder().carrier().isEmpty())
                  .ifPresent(found -> note(later, found)));
    }
  }

  /** Records an original's present room and container in its prototype. */
  public static void note(Turn turn, Portable thing) {
    thing
        .original()
        .flatMap(own -> turn.definitions().forEditing(Prototype.TYPE, own.id()))
        .ifPresent(
            own ->
                turn.definitions()
                    .put(
                        Prototype.TYPE,
                        own.id(),
                        own.with(
                            own.traits()
                                .with(Prototype.ROOM, thing.holder().place().id())
                                .noting(
                                    Prototype.IN,
                                    thing
                                        .holder()
                                        .shell()
                                        .map(shell -> shell.design().prototype())
                                        .orElse("")))));
  }

  /** Makes, moves or destroys an original to follow a change to its prototype. */
  public static void redefined(Turn turn, Redefined event) {
    Originals originals = turn.world().originals();
    Optional<Prototype> before = event.before(Prototype.class);
    if (event.removes(Prototype.class)) {
      // The original survives if another player carries it, or if something has been put into it.
      originals
          .find(event.id())
          .filter(
              thing ->
                  thing
                      .holder()
                      .carrier()
                      .filter(
                          player ->
                              event.loading()
                                  || turn.author()
                                      .filter(own -> own.id().equals(player.account()))
                                      .isEmpty())
                      .isEmpty())
          .filter(
              thing -> thing.inside().things().stream().allMatch(inner -> isBuiltIn(thing, inner)))
          .ifPresent(Portable::destroy);
      if (originals.find(event.id()).isEmpty()) {
        originals.forget(event.id());
      }
    }
    event
        .after(Prototype.class)
        .filter(after -> !site(after).equals(before.map(Placing::site).orElse("")))
        .filter(after -> before.isPresent() || !event.loading())
        .ifPresent(
            after ->
                originals
                    .find(after.id())
                    .ifPresentOrElse(
                        thing ->
                            originals
                                .site(after)
                                .filter(
                                    site ->
                                        thing.holder().carrier().isEmpty()
                                            && !isAt(thing, site)
                                            && site.obstacleTo(thing).isEmpty())
                                .ifPresent(site -> site.receive(thing)),
                        () -> originals.place(after)));
  }

  /** Whether a thing holds another because its prototype says so. */
  public static boolean isBuiltIn(Portable shell, Portable inner) {
    return !inner.design().original()
        && Stream.of(Prototype.CONTENTS, Prototype.WEARS)
            .flatMap(field -> shell.get(field).stream())
            .anyMatch(stock -> stock.prototype().equals(inner.design().prototype()));
  }

  private static boolean isAt(Portable thing, Holder site) {
    return thing.holder().place().isLike(site.place())
        && thing
            .holder()
            .shell()
            .map(shell -> shell.design().prototype())
            .equals(site.shell().map(shell -> shell.design().prototype()));
  }

  private static String site(Prototype prototype) {
    return prototype.traits().get(Prototype.ROOM) + prototype.traits().get(Prototype.IN);
  }
}
