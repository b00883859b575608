package io.wispmud.game.socials;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Thing;
import org.jspecify.annotations.Nullable;

/**
 * Published after someone has used a social, such as {@code smile}, and the room has been told.
 * Listeners only react.
 *
 * <p>A script's veto is the exception: it refuses during this event, which undoes the whole line.
 *
 * @param actor who used it
 * @param place the room
 * @param social the social's id, which is the word that was typed
 * @param category the social's category
 * @param target whom or what it was aimed at; null if nothing
 */
@PluginApi
public record Gestured(
    Being actor, Place place, String social, String category, @Nullable Thing target)
    implements Refusable {}
