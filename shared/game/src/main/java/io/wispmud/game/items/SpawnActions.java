package io.wispmud.game.items;

import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Making;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.things.World;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Verb;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The builders' actions {@code spawn}, {@code give} and {@code remove}, which create and destroy
 * things.
 */
final class SpawnActions {
  private static final int MOST_AT_ONCE = 10;

  private static final Format<String> STOCK =
      Stock.FORMAT.as(
          String.class,
          (yaml, stock) -> stock.count() + " " + stock.prototype(),
          SpawnActions::stock);

  private SpawnActions() {}

  static List<Verb> verbs() {
    return List.of(
        new Verb("spawn", STOCK, (scene, action) -> make(scene, action, Optional.empty())),
        new Verb(
            "give",
            STOCK,
            (scene, action) ->
                make(scene, action, Optional.ofNullable(scene.actor()).map(Being::inventory))),
        new Verb(
            "remove",
            Formats.NAME,
            (scene, action) ->
                scene
                    .target(action, action.argument())
                    .ifPresent(
                        thing -> {
                          if (thing instanceof Portable portable) {
                            (portable instanceof Item item ? item.some(1) : portable).destroy();
                          }
                        })));
  }

  /**
   * Creates the things in {@code hands}, if given. NPCs, and items that do not fit, go on the
   * floor.
   */
  private static void make(Performance scene, Action action, Optional<Holder> hands) {
    World world = scene.turn().world();
    Making.designs(world, stock(action.argument())).stream()
        .limit(MOST_AT_ONCE)
        .filter(design -> scene.turn().rows().spare() > 2 * MOST_AT_ONCE)
        .forEach(
            design ->
                Stream.concat(
                        hands
                            .filter(holder -> world.prototypes().sort(design) == Sort.ITEM)
                            .stream(),
                        Stream.of(scene.place().floor()))
                    .filter(holder -> holder.hasSpaceFor(design))
                    .findFirst()
                    .ifPresent(holder -> holder.create(design)));
  }

  private static Stock stock(String stored) {
    String[] halves = stored.split(" ", 2);
    return new Stock(halves[1], Integer.parseInt(halves[0]));
  }
}
