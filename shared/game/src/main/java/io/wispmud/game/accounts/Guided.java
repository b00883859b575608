package io.wispmud.game.accounts;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;

/**
 * Published after the caller has created an account by answering the login prompts, and has been
 * logged in. Listeners only react, for example by asking one more question. The one-line {@code
 * create <name> <password>} does not publish it.
 */
@PluginApi
public record Guided() implements Notification {}
