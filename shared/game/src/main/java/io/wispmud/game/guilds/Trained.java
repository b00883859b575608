package io.wispmud.game.guilds;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.ActionRequest;
import io.wispmud.engine.things.Player;

/**
 * A request to give experience to a character's guilds without adding to the character's own, which
 * any feature may publish. The guilds feature divides the points among their guilds. Other
 * listeners only react.
 *
 * @param player the character
 * @param points the total experience to divide
 */
@PluginApi
public record Trained(Player player, int points) implements ActionRequest {}
