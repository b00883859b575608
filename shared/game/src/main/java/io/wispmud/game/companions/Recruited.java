package io.wispmud.game.companions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * Published after an NPC has become a character's companion, by adoption, by hire or through {@link
 * Enlisting}. Listeners only react.
 *
 * @param master the character whom it now serves
 * @param companion the new pet or mercenary
 */
@PluginApi
public record Recruited(Player master, Npc companion) implements Notification {}
