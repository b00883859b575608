package io.wispmud.engine.sessions;

import io.wispmud.engine.api.PluginApi;
import org.jspecify.annotations.Nullable;

/**
 * The ids of the account that a session is logged in to and of the character that it plays. The
 * character is null while it is out of character.
 */
@PluginApi
public record Login(String account, @Nullable String character) {}
