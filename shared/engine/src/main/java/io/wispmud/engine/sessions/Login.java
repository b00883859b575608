package io.wispmud.engine.sessions;

import org.jspecify.annotations.Nullable;

/**
 * The ids of the account that a session is logged in to and of the character that it plays. The
 * character is null while it is out of character.
 */
public record Login(String account, @Nullable String character) {}
