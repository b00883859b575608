package io.wispmud.game.loot;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Verb;
import io.wispmud.game.combat.Died;
import io.wispmud.game.rooms.Appraising;
import java.util.List;

/** Rolls an NPC's loot tables when it dies, and adds the builders' action {@code roll}. */
public final class LootFeature implements BuiltInFeature {
  private static final Field<List<String>> TABLES =
      Field.of(
          "loot",
          Format.reference(LootTable.TYPE).list(5),
          List.of(),
          "The loot tables that are rolled when it dies.");

  @Override
  public String name() {
    return "loot";
  }

  @Override
  public String title() {
    return "Fighting";
  }

  @Override
  public List<String> switches() {
    return List.of("loot");
  }

  @Override
  public void register(Registry registry) {
    registry.section(LootTable.SECTION);
    registry.section(Affix.SECTION);
    registry.field(TABLES, Sort.NPC);
    registry.field(Quality.FIELD, Sort.ITEM);
    registry.verb(
        new Verb(
            "roll",
            Format.reference(LootTable.TYPE),
            (scene, action) -> roll(scene.turn(), action.argument(), scene.place().floor())));
    registry.on(
        Died.class,
        (turn, event) -> {
          if (event.victim() instanceof Npc npc && npc.principal().isEmpty()) {
            npc.get(TABLES).forEach(table -> roll(turn, table, npc.inventory()));
          }
        });
    registry.on(
        Appraising.class,
        (turn, look) ->
            look.thing()
                .traits()
                .find(Quality.FIELD)
                .filter(quality -> quality != Quality.COMMON)
                .ifPresent(quality -> look.add().accept("It is " + Formats.word(quality) + ".")));
  }

  private static void roll(Turn turn, String table, Holder into) {
    turn.definitions().find(LootTable.TYPE, table).ifPresent(found -> found.roll(turn, into));
  }
}
