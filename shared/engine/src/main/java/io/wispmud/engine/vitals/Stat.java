package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Formats;

/**
 * A statistic that a bonus can raise or lower. Each starts at zero. The help topic "stats" explains
 * them.
 */
@PluginApi
public enum Stat {
  STRENGTH,
  AGILITY,
  VIGOUR,
  WITS,
  HEALTH,
  ENERGY,
  DAMAGE,
  ARMOUR,
  THORNS,
  ACCURACY,
  DODGE,
  PARRY,
  RIPOSTE,
  BLOCK,
  CRITICAL,
  SPEED,
  RECOVERY,
  LEECH,
  THREAT,
  RESIST_BLUNT,
  RESIST_SLASH,
  RESIST_PIERCE,
  RESIST_FIRE,
  RESIST_COLD,
  RESIST_SHOCK,
  RESIST_POISON;

  public String key() {
    return Formats.word(this);
  }

  /** Such as "+2 strength" or "-10% speed". */
  public String show(int bonus) {
    return (bonus > 0 ? "+" : "")
        + bonus
        + (compareTo(ACCURACY) >= 0 ? "% " : " ")
        + key().replaceFirst("resist-(.*)", "$1 resistance");
  }
}
