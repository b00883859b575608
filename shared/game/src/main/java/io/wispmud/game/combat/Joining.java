package io.wispmud.game.combat;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.ActionRequest;
import io.wispmud.engine.things.Being;

/**
 * A request for someone to join a friend's fight, which any feature may publish. If the friend is
 * fighting and the helper is not, the combat feature has the helper attack the friend's target.
 * Other listeners only react.
 *
 * @param helper who should join in
 * @param friend whose side they should take
 */
@PluginApi
public record Joining(Being helper, Being friend) implements ActionRequest {}
