package io.wispmud.game.combat;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Being;

/**
 * Published when someone starts to fight an opponent whom they were not fighting, after both have
 * been added to the fight and before the first blow. A listener may throw {@code Refusal} to cancel
 * the attack.
 *
 * @param attacker who is attacking
 * @param victim who is being attacked
 * @param cause why, which decides whether others come to help and whether the alarm is raised
 */
@PluginApi
public record Attacked(Being attacker, Being victim, Cause cause) implements Refusable {
  /** The reason for an attack. */
  public enum Cause {

    /** The attacker started it. */
    UNPROVOKED,
    /** In return for an earlier attack, or to resume an interrupted fight. */
    REVENGE,
    /** To help a friend. Such an attack calls no further helpers, or the calls would never end. */
    HELP
  }
}
