package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Account;
import java.util.function.Consumer;

/**
 * Published before a client is sent the words that a line can begin with, for completion. Commands
 * are included already, and a listener may pass other words to {@code add}.
 *
 * @param account whose client it is
 * @param add takes each further word
 */
@PluginApi
public record ListingWords(Account account, Consumer<String> add) implements Changeable {}
