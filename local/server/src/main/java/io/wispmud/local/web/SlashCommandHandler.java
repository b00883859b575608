package io.wispmud.local.web;

import io.wispmud.bridges.discord.InteractionsEndpoint;

/** Answers the signed slash-command requests that Discord sends to this server. */
@FunctionalInterface
public interface SlashCommandHandler {
  InteractionsEndpoint.Response answer(String signature, String timestamp, byte[] body);
}
