package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Npc;

/**
 * Published after a command that an NPC typed was refused and undone. Listeners only react.
 *
 * @param npc the NPC that typed it
 * @param line the command line
 * @param reason the refusal's message
 */
@PluginApi
public record Balked(Npc npc, String line, String reason) implements Notification {}
