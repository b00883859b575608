package io.wispmud.game.items;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Moves items for {@code get}, {@code drop}, {@code give} and {@code put}, checking locks, capacity
 * and listeners' objections.
 */
final class ItemTransfer {
  /**
   * The most items that one command moves. Each may write two rows, and a commit has at most 100.
   */
  static final int MOST = 40;

  private ItemTransfer() {}

  /**
   * An argument for an open container in the room or in the actor's inventory, or for the actor's
   * own companion.
   */
  static Arg<Portable> container() {
    return Arg.visible("container")
        .then(
            (turn, thing) -> {
              if (thing instanceof Npc npc && npc.principal().equals(turn.actor().id())) {
                return npc;
              } else if (thing instanceof Being) {
                throw new Refusal(
                    "You can reach only into containers, and the loads of your own companions.");
              } else if (!(thing instanceof Item item) || item.contents().isEmpty()) {
                throw new Refusal(thing.mention().capitalised().and(" is not a container."));
              } else if (item.state() != Openable.State.OPEN) {
                throw new Refusal(
                    thing
                        .mention()
                        .capitalised()
                        .and(" is " + Formats.word(item.state()) + ". Open it first."));
              }
              turn.publish(new Rummaging(turn.actor(), (Item) thing));
              return (Item) thing;
            });
  }

  /** A way to move an item, and the locks that it must pass. */
  enum Way {
    TAKE("take", "get"),
    DROP("drop", "drop"),
    GIVE("give away", "give"),
    /** Needs both locks, since the container could then be dropped or given away. */
    PUT("put away", "drop give");

    private final String verb;
    private final String locks;

    Way(String verb, String locks) {
      this.verb = verb;
      this.locks = locks;
    }

    boolean allows(Turn turn, Item item) {
      return Stream.of(locks.split(" ", -1)).allMatch(lock -> turn.caller().may(lock, item));
    }
  }

  /**
   * Moves the items whose locks allow it, as far as they fit, and returns them. It narrates {@code
   * phrase}, whose role {@code things} lists them. Worn items are moved only if no other item was
   * named.
   */
  static List<Item> move(Turn turn, Way way, List<Item> named, Holder to, Phrase phrase) {
    List<Item> loose = named.stream().filter(item -> !item.get(Item.WORN)).toList();
    Map<Boolean, List<Item>> allowed =
        (loose.isEmpty() ? named : loose)
            .stream().collect(Collectors.partitioningBy(item -> way.allows(turn, item)));
    List<Item> items = allowed.getOrDefault(true, List.of());
    List<Item> barred = allowed.getOrDefault(false, List.of());
    if (items.isEmpty()) {
      throw new Refusal(barred(turn, way, barred));
    }
    items.stream()
        .filter(item -> item.get(Item.WORN))
        .forEach(item -> turn.publish(new Unequipping(turn.actor(), item)));
    List<Item> moved = new ArrayList<>();
    Set<String> obstacles = new LinkedHashSet<>();
    for (Item item : items) {
      if (moved.size() == MOST) {
        obstacles.add("You can handle " + MOST + " things at a time. Repeat that for the rest.");
      } else {
        List<String> objections = new ArrayList<>(to.obstacleTo(item).stream().toList());
        if (objections.isEmpty()) {
          turn.publish(new Handling(turn.actor(), Formats.word(way), item, to, objections::add));
        }
        objections.stream()
            .findFirst()
            .ifPresentOrElse(obstacles::add, () -> moved.add(turn.move(item, to)));
      }
    }
    turn.require(!moved.isEmpty(), String.join(" ", obstacles));
    turn.narrate(phrase.with("things", Portable.list(moved).inert()));
    turn.caller().speakOf(moved.get(0));
    if (!barred.isEmpty()) {
      turn.reply(barred(turn, way, barred));
    }
    obstacles.forEach(turn::reply);
    return moved;
  }

  private static Text barred(Turn turn, Way way, List<Item> items) {
    Text usual = Text.of("You cannot " + way.verb + " ").and(Portable.list(items).inert()).and(".");
    return items.size() == 1 ? turn.caller().failure(items.get(0), usual) : usual;
  }
}
