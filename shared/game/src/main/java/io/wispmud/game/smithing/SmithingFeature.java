package io.wispmud.game.smithing;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.vitals.Arms;
import io.wispmud.engine.vitals.Gauging;
import io.wispmud.game.combat.Struck;
import io.wispmud.game.items.Equipped;
import io.wispmud.game.items.Unequipping;
import io.wispmud.game.rooms.Appraising;
import java.util.List;
import java.util.stream.Stream;

/**
 * Registers wear, repair, sharpening and enchanting. Without this feature, gear never wears out and
 * curses have no effect.
 */
public final class SmithingFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "smithing";
  }

  @Override
  public String title() {
    return "Trade and craft";
  }

  @Override
  public List<String> switches() {
    return List.of("combat", "smithing");
  }

  @Override
  public void register(Registry registry) {
    Stream.of(GearWear.WEAR, Arms.CURSED, Sharpen.HONES, Enchant.ENCHANTS, Uncurse.UNCURSES)
        .forEach(field -> registry.field(field, Sort.ITEM));
    registry.field(Repair.MENDS, Sort.NPC);
    Stream.of(new Sharpen(), new Repair(), new Enchant(), new Uncurse()).forEach(registry::command);
    registry.on(Struck.class, GearWear::struck);
    registry.on(Gauging.class, (turn, event) -> GearWear.gauge(event));
    registry.on(Appraising.class, (turn, look) -> GearWear.appraise(look));
    registry.on(
        Equipped.class,
        (turn, event) -> {
          if (event.item().get(Arms.CURSED)) {
            turn.reply(
                Text.of("It clings to you, cold. It is cursed! See ")
                    .and(Text.link("help uncurse"))
                    .and("."));
          }
        });
    registry.on(
        Unequipping.class,
        (turn, event) ->
            turn.require(
                !event.item().get(Arms.CURSED),
                new Definite(event.item()).mention().capitalised().plain()
                    + " is cursed, and will not come off. See help uncurse."));
  }
}
