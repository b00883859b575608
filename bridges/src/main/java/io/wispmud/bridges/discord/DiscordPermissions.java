package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what the bot may do in a channel, in the order that Discord's manual gives. */
final class DiscordPermissions {
  private static final long ADMINISTRATOR = 1L << 3;

  /** A permission that the bridge uses, by the name that Discord's settings show. */
  enum Needed {
    VIEW(10, "View Channel"),
    SEND(11, "Send Messages"),
    HISTORY(16, "Read Message History"),
    WEBHOOKS(29, "Manage Webhooks");

    final int bit;
    final String label;

    Needed(int bit, String label) {
      this.bit = bit;
      this.label = label;
    }
  }

  private DiscordPermissions() {}

  /** The permissions that the bot lacks. Empty also if Discord gives too little data to tell. */
  static List<Needed> missing(DiscordApi api, JsonNode channel, String bot) {
    if (!DiscordApi.isId(channel.path("guild_id")) || !channel.has("permission_overwrites")) {
      return List.of();
    }
    String server = channel.path("guild_id").asText();
    Optional<JsonNode> roles = api.find("/guilds/" + server + "/roles");
    Optional<JsonNode> member = api.find("/guilds/" + server + "/members/" + bot);
    if (roles.isEmpty() || member.isEmpty()) {
      return List.of();
    }
    Set<String> own =
        member.get().path("roles").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
    long granted =
        bits(roles.get(), Set.of(server), "permissions") | bits(roles.get(), own, "permissions");
    if ((granted & ADMINISTRATOR) != 0) {
      return List.of();
    }
    JsonNode overwrites = channel.path("permission_overwrites");
    // The @everyone role has the same id as the server.
    for (Set<String> ids : List.of(Set.of(server), own, Set.of(bot))) {
      granted = (granted & ~bits(overwrites, ids, "deny")) | bits(overwrites, ids, "allow");
    }
    long held = granted;
    return Stream.of(Needed.values()).filter(needed -> (held >> needed.bit & 1) == 0).toList();
  }

  private static long bits(JsonNode entries, Set<String> ids, String field) {
    return entries
        .valueStream()
        .filter(entry -> ids.contains(entry.path("id").asText()))
        .map(entry -> entry.path(field).asText())
        .filter(text -> text.matches("\\d+"))
        .mapToLong(text -> new BigInteger(text).longValue())
        .reduce(0, (a, b) -> a | b);
  }
}
