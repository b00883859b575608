package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Player;
import java.util.function.Consumer;

/**
 * Published before a name that a player typed is matched against what they can see. A listener may
 * pass {@code offer} details that no builder wrote, such as the sky.
 *
 * @param viewer the player who is looking
 * @param offer takes each detail; one that shares a name or an alias with something in sight is
 *     ignored
 */
@PluginApi
public record Surveying(Player viewer, Consumer<Detail> offer) implements Changeable {}
