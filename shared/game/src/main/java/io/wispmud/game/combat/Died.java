package io.wispmud.game.combat;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;

/**
 * Published after a character or an NPC has been killed, before the NPC is removed or the character
 * revived. The victim is still in the room with all that they carried, until a listener moves it
 * into a corpse. Listeners only react; to prevent a death, listen for {@link Felled}.
 *
 * @param victim who died
 * @param killer who is held to have killed them
 * @param place the room where they died
 */
@PluginApi
public record Died(Being victim, Being killer, Place place) implements Notification {}
