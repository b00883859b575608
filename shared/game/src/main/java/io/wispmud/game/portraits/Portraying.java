package io.wispmud.game.portraits;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.things.Player;
import java.util.function.Consumer;

/**
 * Published before a portrait is sent to a player who has looked at a character, an NPC or an item.
 * A listener may pass the address of a picture to {@code supply}. Without one, the client draws the
 * portrait itself.
 *
 * @param viewer who is looking
 * @param key identifies the picture; it is the same for all things of one sort, name and written
 *     description
 * @param kind {@code "object"} for an item, otherwise {@code "character"}
 * @param name the subject's name
 * @param description the subject's description in plain text, as the viewer read it; empty if it
 *     has none
 * @param supply takes the picture's address; the last one given is used
 */
@PluginApi
public record Portraying(
    Player viewer,
    String key,
    String kind,
    String name,
    String description,
    Consumer<String> supply)
    implements Changeable {}
