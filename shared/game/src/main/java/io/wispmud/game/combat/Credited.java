package io.wispmud.game.combat;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Player;

/**
 * Published after an NPC's death, once for each character who shares the credit for it. Listeners
 * only react, for example by giving experience. If the death's commit is full, the event comes in a
 * later turn. A companion's death gives no credit.
 *
 * @param player the character who is credited
 * @param slain the dead NPC's prototype and own traits; the NPC itself is gone
 * @param share the character's part of the credit, where 1 is the whole kill
 */
@PluginApi
public record Credited(Player player, Design slain, double share) implements Notification {}
