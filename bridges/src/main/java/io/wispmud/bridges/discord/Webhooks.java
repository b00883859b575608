package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.links.Setback;
import io.wispmud.engine.rows.Cache;
import io.wispmud.engine.text.Literals;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds or makes the game's webhook in a channel. Its address is a secret, so it is never stored.
 */
final class Webhooks {
  private static final String NAME = "WispMUD";

  /** How long to wait before trying again to get a webhook that Discord has refused. */
  private static final Duration RETRY = Duration.ofMinutes(5);

  private static final int LONGEST_NAME = 80;
  private static final Pattern FORBIDDEN_WORD =
      Pattern.compile("(?i)(cly(?=de)|dis(?=cord)|^every(?=one$)|^he(?=re$))");

  private final Cache<String, Known> known = new Cache<>(1000);

  private record Known(Optional<String> path, Instant at) {}

  /** A speaker's name as Discord allows it on a message. */
  static String username(String name) {
    String marked = name.replace('@', '＠').replace('#', '＃').replace(':', '：').replace('`', '\'');
    String allowed = Literals.crop(FORBIDDEN_WORD.matcher(marked).replaceAll("$1·"), LONGEST_NAME);
    return Literals.length(allowed) < 2 ? allowed + "·" : allowed;
  }

  /** The path to post to; empty if the bot may not have a webhook there. */
  Optional<String> of(DiscordApi api, String channel) {
    return known
        .get(key(api, channel))
        .filter(found -> found.path().isPresent() || found.at().plus(RETRY).isAfter(api.opened()))
        .orElseGet(
            () -> {
              Known found = new Known(obtain(api, channel), api.opened());
              known.put(key(api, channel), found);
              return found;
            })
        .path();
  }

  void forget(DiscordApi api, String channel) {
    known.remove(key(api, channel));
  }

  private static Optional<String> obtain(DiscordApi api, String channel) {
    String hooks = "/channels/" + channel + "/webhooks";
    try {
      return api.get(hooks)
          .body()
          .valueStream()
          .filter(hook -> hook.path("name").asText().equals(NAME))
          .flatMap(hook -> path(hook).stream())
          .findFirst()
          .or(() -> path(api.post(hooks, Map.of("name", NAME)).body()));
    } catch (Setback setback) {
      if (setback.isPassing()) {
        throw setback;
      }
      return Optional.empty();
    }
  }

  private static Optional<String> path(JsonNode hook) {
    return DiscordApi.isId(hook.path("id")) && hook.path("token").asText("").matches("[\\w.-]+")
        ? Optional.of(
            "/webhooks/"
                + hook.path("id").asText()
                + "/"
                + hook.path("token").asText()
                + "?wait=true")
        : Optional.empty();
  }

  private static String key(DiscordApi api, String channel) {
    return api.url() + " " + channel;
  }
}
