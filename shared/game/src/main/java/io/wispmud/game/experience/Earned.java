package io.wispmud.game.experience;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.ActionRequest;
import io.wispmud.engine.things.Player;

/**
 * A request to give a character experience, which any feature may publish. The experience feature
 * adds the points and raises levels, and the character's guilds advance too. Other listeners only
 * react.
 *
 * @param player the character who earned it
 * @param points how much experience to add
 */
@PluginApi
public record Earned(Player player, int points) implements ActionRequest {}
