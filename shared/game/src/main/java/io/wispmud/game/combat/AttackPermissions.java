package io.wispmud.game.combat;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** Decides who may attack whom. */
final class AttackPermissions {
  static final Setting<Boolean> PLAYER_KILLING =
      Setting.flag(
          "combat.playerKilling",
          false,
          "Whether players can attack each other, and each other's companions.");
  static final Field<Boolean> SAFE = Field.flag("safe", "Whether nobody can fight here.");
  static final Field<Boolean> PEACEFUL =
      Field.flag("peaceful", "Whether it can neither attack nor be attacked.");

  private AttackPermissions() {}

  static Optional<String> obstacle(Turn turn, Being attacker, Being target) {
    if (attacker.id().equals(target.id())) {
      return Optional.of("Name someone else.");
    } else if (attacker.place().get(SAFE)) {
      return Optional.of("This is a safe place: nobody can fight here.");
    } else if (isAbove(attacker)) {
      return Optional.of("You are playing an NPC, and cannot fight as one.");
    } else if (isAbove(target)) {
      return Optional.of(
          new Definite(target).mention().capitalised().plain() + " cannot be attacked.");
    } else if (isOneHousehold(attacker, target)) {
      return Optional.of("That is your own companion.");
    } else if (!attacker.principal().isEmpty()
        && !target.principal().isEmpty()
        && !turn.settings().get(PLAYER_KILLING)) {
      return Optional.of(
          "In this game, players cannot attack each other or each other's companions.");
    }
    return Optional.empty();
  }

  static boolean isOneHousehold(Being one, Being other) {
    return !one.principal().isEmpty() && one.principal().equals(other.principal());
  }

  /**
   * Whether it is a peaceful NPC, or an NPC that a staff member is playing. Neither can attack or
   * be attacked.
   */
  private static boolean isAbove(Being being) {
    return being instanceof Npc ? being.get(PEACEFUL) : being.sort() == Sort.NPC;
  }
}
