package io.wispmud.game.items;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Item;
import io.wispmud.game.rooms.Leaving;
import java.util.stream.Stream;

/** Carrying, wearing and using things. */
public final class ItemsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "items";
  }

  @Override
  public String title() {
    return "Things";
  }

  @Override
  public void register(Registry registry) {
    Stream.of(
            new Get(),
            new Drop(),
            new Give(),
            new Put(),
            new Inventory(),
            new Wear(false),
            new Wear(true),
            new RemoveWorn(),
            new LightOrExtinguish(true),
            new LightOrExtinguish(false),
            new Break())
        .forEach(registry::command);
    registry.field(Item.SLOT, Sort.ITEM);
    registry.field(Item.VALUE, Sort.ITEM, Sort.NPC);
    registry.field(StartingItems.FIELD, Sort.WORLD);
    registry.on(Appeared.class, StartingItems::give);
    registry.field(LightOrExtinguish.LAMP, Sort.ITEM);
    registry.field(Break.BREAKS, Sort.ITEM);
    registry.field(BuilderVerbInterpreter.COMMANDS, Sort.ROOM, Sort.ITEM, Sort.NPC);
    registry.interpreter(Layer.OFFERS, BuilderVerbInterpreter::run);
    registry
        .clashes()
        .addField("verb", BuilderVerbInterpreter.COMMANDS, verbs -> verbs.keySet().stream());
    SpawnActions.verbs().forEach(registry::verb);
    registry.on(
        Unequipping.class, (turn, event) -> turn.world().stirrings().inVitalsOf(event.wearer()));
    registry.on(Leaving.class, (turn, event) -> Inventory.mustBear(turn, event.player()));
  }
}
