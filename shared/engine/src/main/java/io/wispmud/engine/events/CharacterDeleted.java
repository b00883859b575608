package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * Published after a character has been deleted for good. Listeners only react, by removing what
 * they stored under its id.
 *
 * @param character the character's id
 */
@PluginApi
public record CharacterDeleted(String character) implements Notification {}
