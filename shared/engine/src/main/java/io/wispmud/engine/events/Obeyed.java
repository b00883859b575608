package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import java.util.List;

/**
 * Published after a character's line has run without being refused. NPCs that act by themselves do
 * not cause it. Listeners only react.
 *
 * @param character the character's id
 * @param names the command's name and aliases; empty if the line was not a command, but an exit's
 *     name for example
 */
@PluginApi
public record Obeyed(String character, List<String> names) implements Notification {}
