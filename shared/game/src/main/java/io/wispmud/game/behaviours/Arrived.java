package io.wispmud.game.behaviours;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Npc;

/**
 * Published after an NPC has taken the last step of a journey, before its {@code on-arrive} actions
 * run. Listeners only react.
 *
 * @param npc the NPC, now in its destination
 */
@PluginApi
public record Arrived(Npc npc) implements Notification {}
