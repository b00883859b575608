package io.wispmud.game.channels;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import java.util.function.Consumer;

/**
 * Published while a channel's details or members are being shown to a player. A listener may add a
 * sentence through {@code note}, as a bridge does to say that the channel is linked.
 *
 * @param channel the channel being shown
 * @param note accepts a sentence, which is shown on a line of its own
 */
@PluginApi
public record Describing(Channel channel, Consumer<String> note) implements Changeable {}
