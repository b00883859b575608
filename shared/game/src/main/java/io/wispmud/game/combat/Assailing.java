package io.wispmud.game.combat;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.ActionRequest;
import io.wispmud.engine.things.Being;

/**
 * A request for someone to attack, which any feature may publish. The combat feature starts the
 * fight, unless the attacker is already fighting, the target is not in the room or the attack is
 * not allowed. Other listeners only react; to veto an attack, listen for {@link Attacked}.
 *
 * @param attacker who should attack
 * @param target whom they should attack
 * @param cause the reason, which is passed on to {@link Attacked}
 */
@PluginApi
public record Assailing(Being attacker, Being target, Attacked.Cause cause)
    implements ActionRequest {}
