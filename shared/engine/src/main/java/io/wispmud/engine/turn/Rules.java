package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The features' declarations that every turn needs: listeners, the lexicon and profiles.
 *
 * @param links maps the command line of a link in a builder's text to the line that a click sends;
 *     empty if the link is not allowed
 */
@PluginApi
public record Rules(
    Listeners listeners,
    Lexicon lexicon,
    List<Profile<?>> profiles,
    Function<String, Optional<String>> links) {}
