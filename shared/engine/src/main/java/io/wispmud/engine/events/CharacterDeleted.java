package io.wispmud.engine.events;

/**
 * Published after a character has been deleted for good. Listeners only react, by removing what
 * they stored under its id.
 *
 * @param character the character's id
 */
public record CharacterDeleted(String character) implements Event {}
