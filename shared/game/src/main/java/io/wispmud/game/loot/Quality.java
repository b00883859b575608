package io.wispmud.game.loot;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import java.util.List;

/**
 * The quality tier of a piece of gear. Each tier has one more affix, and one more point of damage
 * or armour.
 */
enum Quality {
  COMMON(70, 1),
  UNCOMMON(20, 2),
  RARE(7, 4),
  EPIC(2.5, 10),
  LEGENDARY(0.5, 25);

  static final Field<Quality> FIELD =
      Field.of(
          "quality",
          Formats.choice(Quality.class),
          COMMON,
          "Its tier: common, uncommon, rare, epic or legendary. Loot tables leave alone what has"
              + " one.");

  /** The tier's weight in a random draw, if the loot table gives no odds. */
  final double odds;

  /** The factor by which the tier multiplies an item's value. */
  final int worth;

  Quality(double odds, int worth) {
    this.odds = odds;
    this.worth = worth;
  }

  int tier() {
    return List.of(values()).indexOf(this);
  }
}
