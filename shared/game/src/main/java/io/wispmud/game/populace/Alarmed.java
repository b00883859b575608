package io.wispmud.game.populace;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Place;
import org.jspecify.annotations.Nullable;

/**
 * Published after an unprovoked attack, a player's renewed attack on an NPC that was recently its
 * victim, or the builders' action {@code alarm}. Listeners only react: the populace feature sends
 * up to five of the area's guardian NPCs to the room.
 *
 * @param place the room where the alarm is raised
 * @param culprit the attacker's id; null if an action raised the alarm
 */
@PluginApi
public record Alarmed(Place place, @Nullable String culprit) implements Notification {}
