package io.wispmud.game.rooms;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Thing;

/**
 * Published after the caller has looked at a being, an item, an exit or a detail, but not at the
 * room itself. Listeners only react.
 *
 * @param viewer who looked
 * @param thing what they looked at
 * @param description the description that they read, after any {@link Depicting} replaced it
 */
@PluginApi
public record Looked(Player viewer, Thing thing, Text description) implements Notification {}
