package io.wispmud.engine.command;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.access.Sight;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Surveying;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes a {@link Finder} over the things that the actor can refer to: those carried, those lying in
 * the room, those visible, and so on.
 */
@PluginApi
public final class Reach {
  private static final String TOO_DARK = "It is too dark to find %s.";

  private Reach() {}

  public static Finder<Item> carried(Turn turn) {
    return finder(
        turn,
        turn.actor().inventory().items(),
        "You are not carrying %s. Type inventory to see what you have.");
  }

  /** The room's loose items. */
  public static Finder<Item> lying(Turn turn) {
    Sight sight = turn.sight(turn.actor());
    return finder(
        turn,
        sight.items(),
        sight.isDark()
            ? TOO_DARK
            : "You do not see %s lying here. Type look to see what there is.");
  }

  /** What is in a container. */
  public static Finder<Item> within(Turn turn, Holder inside) {
    return finder(
        turn,
        turn.sight(turn.actor()).within(inside).stream()
            .filter(Item.class::isInstance)
            .map(Item.class::cast)
            .toList(),
        "You do not find %s in there.");
  }

  public static Finder<Being> present(Turn turn) {
    Sight sight = turn.sight(turn.actor());
    List<Being> beings = new ArrayList<>(sight.players());
    beings.addAll(sight.npcs());
    return finder(
            turn,
            beings,
            sight.isDark() ? TOO_DARK : "You do not see %s here. Type look to see who is.")
        .calling(turn.actor(), "me", "myself", "self");
  }

  public static Finder<Thing> visible(Turn turn) {
    Sight sight = turn.sight(turn.actor());
    List<Thing> things = seen(turn, sight);
    turn.publish(
        new Surveying(
            turn.actor(),
            detail -> {
              if (things.stream()
                  .allMatch(thing -> Collections.disjoint(thing.words(), detail.words()))) {
                things.add(detail);
              }
            }));
    return anything(
        turn,
        things,
        sight.isDark() ? TOO_DARK : "You do not see %s here. Type look to see what there is.");
  }

  /** What a builder can name: all that is in sight, and all else here that they may change. */
  public static Finder<Thing> buildable(Turn turn) {
    Place here = turn.here();
    List<Thing> things = seen(turn, turn.sight(turn.actor()));
    Set<String> ids = things.stream().map(Thing::id).collect(Collectors.toSet());
    Rights rights = turn.caller().rights();
    Sight.everything(here)
        .filter(thing -> !ids.contains(thing.id()) && rights.mayEdit(thing, here))
        .forEach(things::add);
    return anything(
        turn,
        things,
        "You do not see %s here. Type look to see what there is, or find to look further.");
  }

  private static List<Thing> seen(Turn turn, Sight sight) {
    List<Thing> things = new ArrayList<>(sight.players());
    things.addAll(sight.things());
    things.addAll(turn.actor().inventory().things());
    things.addAll(sight.obviousExits());
    things.addAll(sight.doors());
    things.addAll(sight.details());
    return things;
  }

  private static Finder<Thing> anything(Turn turn, List<Thing> things, String missing) {
    return finder(turn, things, missing)
        .calling(turn.actor(), "me", "myself", "self")
        .calling(turn.here(), "here");
  }

  private static <T extends Thing> Finder<T> finder(Turn turn, List<T> things, String missing) {
    return new Finder<>(things, missing).recalling(turn.caller().session().it());
  }
}
