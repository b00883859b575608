package io.wispmud.game.rooms;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Player;

/**
 * Published before a player uses {@code home} to leave a room that has no obvious exits. A listener
 * may throw {@code Refusal} to keep them there. It is not published for builders and higher ranks,
 * who can go home from anywhere.
 *
 * @param player who wants to go home
 */
@PluginApi
public record GoingHome(Player player) implements Refusable {}
