package io.wispmud.game.lore;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.ActionRequest;
import io.wispmud.engine.events.Refusable;
import org.jspecify.annotations.Nullable;

/**
 * Published to have the lore feature add an entry for the caller, as when a builder accepts a
 * model's draft. With a null text, it only checks that the entry could be added. A listener may
 * throw {@code Refusal} to stop it.
 *
 * <p>The lore feature itself refuses an unknown category, or a title that is taken. The command
 * {@code lore add} does not publish this event.
 *
 * @param category the entry's category, such as {@code "faction"}
 * @param title the entry's title, from which its id is made
 * @param text the entry's text, or null for a check that adds nothing
 */
@PluginApi
public record Chronicled(String category, String title, @Nullable String text)
    implements ActionRequest, Refusable {}
