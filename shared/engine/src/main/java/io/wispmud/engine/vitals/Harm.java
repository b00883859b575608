package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;

/** A type of damage. */
@PluginApi
public enum Harm {
  BLUNT("hit", Stat.RESIST_BLUNT),
  SLASH("slash", Stat.RESIST_SLASH),
  PIERCE("stab", Stat.RESIST_PIERCE),
  FIRE("burn", Stat.RESIST_FIRE),
  COLD("chill", Stat.RESIST_COLD),
  SHOCK("jolt", Stat.RESIST_SHOCK),
  POISON("sting", Stat.RESIST_POISON);

  private final String verb;
  private final Stat resistance;

  Harm(String verb, Stat resistance) {
    this.verb = verb;
    this.resistance = resistance;
  }

  public String verb() {
    return verb;
  }

  public Stat resistance() {
    return resistance;
  }

  /** Whether armour, a parry or a shield can stop it. */
  public boolean isPhysical() {
    return this == BLUNT || this == SLASH || this == PIERCE;
  }
}
