package io.wispmud.game.pages;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Words;

/**
 * Published after a page (a private message) has been stored as unread, because its recipient is
 * not connected or their connection turned out to be gone. Listeners only react, for example by
 * forwarding it to Discord.
 *
 * @param to the recipient
 * @param from the sender, who may be on another network
 * @param words the message
 */
@PluginApi
public record PageKept(Account to, Speaker from, Words words) implements Notification {}
