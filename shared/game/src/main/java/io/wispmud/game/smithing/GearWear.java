package io.wispmud.game.smithing;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Arms;
import io.wispmud.engine.vitals.Bonuses;
import io.wispmud.engine.vitals.Gauging;
import io.wispmud.engine.vitals.Stat;
import io.wispmud.game.combat.Struck;
import io.wispmud.game.rooms.Appraising;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Wears gear down in fights, and applies its wear, sharpness and curses to its user's stats. */
final class GearWear {
  static final Field<Integer> WEAR =
      Field.of(
          "wear", Formats.whole(0, 100), 0, "How worn it is, from 0 when new to 100 when ruined.");

  /** How many more steps of wear a sharpened edge will last. Builders do not set this. */
  static final Field<Integer> EDGE = Field.of("edge", Formats.whole(0, 100), 0, "");

  static final int NOTCH = 4;
  static final int SHARPNESS = 2;

  /**
   * Gear wears by one step (a notch) on one hit in this many, at random, so that most rounds need
   * not write the inventory.
   */
  private static final int HITS_TO_A_NOTCH = 15;

  private static final int CURSE = -15;

  private GearWear() {}

  static void struck(Turn turn, Struck blow) {
    notch(turn, blow.attacker(), Arms::isWeapon);
    notch(turn, blow.target(), item -> Bonuses.in(item.traits(), Stat.ARMOUR) > 0);
  }

  /**
   * Adjusts stats for gear's condition. A ruined weapon does half of its mean damage, and ruined
   * armour gives no protection.
   */
  static void gauge(Gauging gauging) {
    List<Item> worn = Arms.worn(gauging.being());
    for (Item item : worn) {
      gauging
          .grant()
          .accept(
              Bonuses.of(
                  Stat.ARMOUR,
                  -Math.max(0, Bonuses.in(item.traits(), Stat.ARMOUR)) * item.get(WEAR) / 100));
      gauging.grant().accept(Bonuses.of(Stat.ACCURACY, item.get(Arms.CURSED) ? CURSE : 0));
    }
    Arms.best(worn)
        .ifPresent(
            weapon ->
                gauging
                    .grant()
                    .accept(
                        Bonuses.of(
                            Stat.DAMAGE,
                            (weapon.get(EDGE) > 0 ? SHARPNESS : 0)
                                - (int)
                                    (weapon.get(Arms.DAMAGE).mean() * weapon.get(WEAR) / 200))));
  }

  static void appraise(Appraising look) {
    if (look.thing() instanceof Item item) {
      Map<String, Boolean> lines = new LinkedHashMap<>();
      lines.put("It is " + item.get(WEAR) + "% worn.", item.get(WEAR) > 0);
      lines.put(
          "It has been sharpened, for " + Stat.DAMAGE.show(SHARPNESS) + ".", item.get(EDGE) > 0);
      lines.put("It is cursed.", item.get(Arms.CURSED) && item.get(Item.WORN));
      lines.put(
          "It can enchant gear with " + Bonuses.show(item.get(Enchant.ENCHANTS)) + ".",
          !item.get(Enchant.ENCHANTS).isEmpty());
      lines.forEach(
          (line, holds) -> {
            if (holds) {
              look.add().accept(line);
            }
          });
    } else if (look.thing() instanceof Npc npc && npc.get(Repair.MENDS)) {
      look.add()
          .accept(
              npc.pronouns().opening("can", "can") + " repair gear and uncurse it, for a price.");
    }
  }

  private static void notch(Turn turn, Being being, Predicate<Item> exposed) {
    if (being instanceof Player player && turn.random().nextInt(HITS_TO_A_NOTCH) == 0) {
      List<Item> gear =
          Arms.worn(player).stream().filter(exposed).filter(item -> item.get(WEAR) < 100).toList();
      if (!gear.isEmpty()) {
        Item item = gear.get(turn.random().nextInt(gear.size()));
        int wear = Math.min(100, item.get(WEAR) + NOTCH);
        item.alter(own -> own.noting(WEAR, wear).noting(EDGE, Math.max(0, item.get(EDGE) - 1)));
        if (wear / 50 > item.get(WEAR) / 50) {
          turn.tell(
              player,
              Kind.COMBAT,
              Text.of(
                  "Your "
                      + English.withoutArticle(item.name())
                      + (wear == 100 ? " is ruined." : " is badly worn.")
                      + " A smith can repair it."));
        }
      }
    }
  }
}
