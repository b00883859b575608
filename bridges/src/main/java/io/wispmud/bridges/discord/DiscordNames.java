package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.wispmud.bridges.links.Setback;
import io.wispmud.engine.rows.Cache;
import io.wispmud.engine.text.Literals;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks up and caches the names of a Discord server's members, roles and channels. A failed lookup
 * never delays a message.
 */
final class DiscordNames {
  private static final Duration FRESH = Duration.ofMinutes(10);
  private static final Duration REST_AFTER_A_SETBACK = Duration.ofMinutes(1);

  private final Cache<String, Known> known = new Cache<>(5000);
  private volatile Instant restingUntil = Instant.MIN;

  private record Known(JsonNode body, Instant at) {}

  /** A user's name, given their membership of the server if that is known. */
  static String of(JsonNode user, JsonNode member) {
    return Stream.of(member.path("nick"), user.path("global_name"), user.path("username"))
        .map(name -> Literals.oneLine(name.asText("")))
        .filter(name -> !Literals.fold(name).isEmpty())
        .findFirst()
        .orElse("someone");
  }

  /**
   * A user's display name. Gateway events include the server membership; polled messages do not, so
   * for those it is looked up.
   */
  String user(DiscordApi api, String channel, JsonNode user, JsonNode member) {
    return of(
        user,
        member.isObject() || !DiscordApi.isId(user.path("id"))
            ? member
            : ofServer(api, channel, "/members/" + user.path("id").asText()));
  }

  Optional<String> role(DiscordApi api, String channel, String id) {
    return named(ofServer(api, channel, "/roles"), id);
  }

  Optional<String> channel(DiscordApi api, String channel, String id) {
    return named(ofServer(api, channel, "/channels"), id);
  }

  static Optional<String> named(JsonNode list, String id) {
    return list.valueStream()
        .filter(each -> each.path("id").asText().equals(id))
        .findFirst()
        .map(each -> each.path("name").asText());
  }

  private JsonNode ofServer(DiscordApi api, String channel, String path) {
    JsonNode server = look(api, "/channels/" + channel).path("guild_id");
    return DiscordApi.isId(server)
        ? look(api, "/guilds/" + server.asText() + path)
        : MissingNode.getInstance();
  }

  private JsonNode look(DiscordApi api, String path) {
    Optional<Known> cached = known.get(path);
    JsonNode stale = cached.map(Known::body).orElse(MissingNode.getInstance());
    if (cached.filter(found -> found.at().plus(FRESH).isAfter(api.opened())).isPresent()
        || restingUntil.isAfter(api.opened())) {
      return stale;
    }
    try {
      DiscordHttp.Answer answer = api.get(path);
      restingUntil = api.opened().plus(answer.pause());
      known.put(path, new Known(answer.body(), api.opened()));
      return answer.body();
    } catch (Setback setback) {
      if (setback.isPassing()) {
        restingUntil = api.opened().plus(REST_AFTER_A_SETBACK).plus(setback.pause());
      } else {
        known.put(path, new Known(MissingNode.getInstance(), api.opened()));
      }
      return stale;
    }
  }
}
