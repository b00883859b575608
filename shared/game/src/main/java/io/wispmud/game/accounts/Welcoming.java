package io.wispmud.game.accounts;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;

/**
 * Published while the login screen is being written, after the game's welcome text and before the
 * prompt for a name. A listener may add text to the screen with {@code turn.reply}.
 */
@PluginApi
public record Welcoming() implements Changeable {}
