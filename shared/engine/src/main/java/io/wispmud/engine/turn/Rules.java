package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the features have declared that any turn may need.
 *
 * @param links what a link in a builder's text may send, for the line that it names
 */
@PluginApi
public record Rules(
    Listeners listeners,
    Lexicon lexicon,
    List<Profile<?>> profiles,
    Function<String, Optional<String>> links) {}
