package io.wispmud.bridges.discord;

/** Messages that tell an operator how to fix a Discord problem, including what to click. */
final class DiscordAdvice {
  static final String NO_TOKEN =
      "The server has no bot token, so nothing is carried. Start it with DISCORD_TOKEN set.";
  static final String BAD_TOKEN =
      "Discord refuses the token. In the Developer Portal, open the application, click Bot, then"
          + " Reset Token, and set DISCORD_TOKEN to the new one.";
  static final String NO_INTENT =
      "The bot cannot read what people write. In the Developer Portal, open the application, click"
          + " Bot, switch on Message Content Intent and save.";
  static final String NO_CHANNEL =
      "Discord knows no such channel. Right-click it and choose Copy Channel ID again, and check"
          + " that the bot is on that server.";
  static final String UNREACHABLE =
      "Discord cannot be reached, or its answer cannot be read. If this lasts, check"
          + " discord.apiUrl.";

  private DiscordAdvice() {}

  static String allow(String permissions) {
    return "The bot lacks a permission. In Discord, right-click the channel, choose Edit Channel,"
        + " then Permissions, add the bot and allow it "
        + permissions
        + ".";
  }
}
