package io.wispmud.game.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.things.Player;
import java.util.function.BiConsumer;

/**
 * Published while {@code score} puts a character sheet together. A listener may add lines through
 * {@code add}.
 *
 * @param player whose sheet it is
 * @param add takes a line's heading and its value; a line with an empty value is left out
 */
@PluginApi
public record Scoring(Player player, BiConsumer<String, String> add) implements Changeable {}
