package io.wispmud.game.combat;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.things.Place;
import java.util.Map;

/**
 * Published before the credit for killing an NPC is handed out. A listener may add, remove or
 * change entries of {@code shares}, as parties do to split it among their members. Quests also
 * publish it to find out who shares a character's progress.
 *
 * @param place the room where the credit was earned
 * @param shares a mutable map from a character's id to their part of the credit, where 1 is all of
 *     it
 */
@PluginApi
public record Sharing(Place place, Map<String, Double> shares) implements Changeable {}
