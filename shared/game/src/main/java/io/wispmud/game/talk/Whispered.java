package io.wispmud.game.talk;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;

/**
 * Published after a whisper has been delivered, once for each hearer. It is not published for a
 * hearer who ignores the speaker. Listeners only react.
 *
 * @param speaker who whispered
 * @param hearer the character or NPC who heard it
 * @param words what was whispered
 */
@PluginApi
public record Whispered(Being speaker, Being hearer, String words) implements Notification {}
