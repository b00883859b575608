package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.links.Setback;
import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.turn.Turns;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Calls Discord's REST API for one piece of work, outside any turn. Every call throws a {@link
 * Setback} if it fails.
 *
 * @param opened when the work began
 */
record DiscordApi(DiscordHttp rest, Turns turns, URI url, Instant opened) {
  static final int PAGE = 100;

  /** The {@code allowed_mentions} value that stops a message from pinging anyone. */
  static final Map<String, List<String>> NO_MENTIONS = Map.of("parse", List.of());

  private static final Ref<Hush> HUSH = RowType.of("discord-hush", Hush.class).at("bot");

  /**
   * Error codes for a message that a server's moderation or the harmful-link filter has blocked.
   */
  private static final Set<Integer> BLOCKED = Set.of(200_000, 240_000);

  /**
   * Error codes for a channel that takes no plain messages, such as a forum, a category or an
   * archived thread.
   */
  private static final Set<Integer> WRONG_CHANNEL = Set.of(50_008, 50_024, 50_083, 220_001);

  /** A global rate limit, which every process must wait out. */
  record Hush(Instant until) {}

  static DiscordApi open(DiscordHttp rest, Turns turns) {
    return turns.call(
        turn -> {
          turn.rows().fetch(List.of(HUSH, Definitions.REVISION));
          Instant until = turn.rows().peek(HUSH).map(Hush::until).orElse(turn.now());
          if (until.isAfter(turn.now())) {
            throw Setback.rateLimit(Duration.between(turn.now(), until));
          }
          return new DiscordApi(
              rest, turns, turn.settings().get(DiscordSettings.API_URL), turn.now());
        });
  }

  /** Whether a value is a Discord id. Ids are put into URLs, so only digits are accepted. */
  static boolean isId(JsonNode value) {
    return value.asText().matches("\\d{1,20}");
  }

  DiscordHttp.Answer get(String path) {
    DiscordHttp.Answer answer = checked(rest.send(url, path, null));
    if (!answer.body().isContainerNode()) {
      throw Setback.of(Setback.Cause.OUTAGE, answer.status(), DiscordAdvice.UNREACHABLE);
    }
    return answer;
  }

  /**
   * Like {@link #get}, for optional data. A rate limit or an outage is still thrown; any other
   * failure gives an empty result.
   */
  Optional<JsonNode> find(String path) {
    try {
      return Optional.of(get(path).body());
    } catch (Setback setback) {
      if (setback.isPassing()) {
        throw setback;
      }
      return Optional.empty();
    }
  }

  DiscordHttp.Answer post(String path, Object body) {
    return checked(rest.send(url, path, body));
  }

  /**
   * Posts as the bot. For a few minutes Discord drops any other message with the same nonce, which
   * may have up to 25 characters.
   */
  DiscordHttp.Answer say(String channel, String content, String nonce) {
    return post(
        "/channels/" + channel + "/messages",
        Map.of(
            "content",
            content,
            "allowed_mentions",
            NO_MENTIONS,
            "nonce",
            nonce,
            "enforce_nonce",
            true));
  }

  /** The page of messages that follows an id, or else the latest page. */
  DiscordHttp.Answer messages(String channel, Optional<Long> after) {
    return get(
        "/channels/"
            + channel
            + "/messages?limit="
            + PAGE
            + after.map(id -> "&after=" + id).orElse(""));
  }

  private DiscordHttp.Answer checked(DiscordHttp.Answer answer) {
    int status = answer.status();
    if (status / 100 == 2) {
      return answer;
    }
    if (status == 429) {
      if (answer.global()) {
        turns.run(turn -> turn.rows().put(HUSH, new Hush(turn.now().plus(answer.pause()))));
      }
      throw Setback.rateLimit(answer.pause());
    }
    if (WRONG_CHANNEL.contains(answer.body().path("code").asInt())) {
      throw Setback.of(
          Setback.Cause.SETUP,
          status,
          "That Discord channel takes no messages. Link a text channel instead.");
    }
    String advice =
        switch (status) {
          case 401 -> DiscordAdvice.BAD_TOKEN;
          case 403 -> DiscordAdvice.allow("View Channel, Send Messages and Read Message History");
          case 404 -> DiscordAdvice.NO_CHANNEL;
          default -> "Discord answers with the status " + status + ".";
        };
    boolean badMessage =
        status == 400 || status == 413 || BLOCKED.contains(answer.body().path("code").asInt());
    throw Setback.of(
        status >= 500
            ? Setback.Cause.OUTAGE
            : badMessage ? Setback.Cause.MESSAGE : Setback.Cause.SETUP,
        status,
        advice);
  }
}
