package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.links.Setback;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A message from Discord, whether polled or from the gateway. */
record DiscordMessage(JsonNode json) {
  /** A Discord id counts milliseconds from here, above its 22 lowest bits. */
  private static final Instant EPOCH = Instant.parse("2015-01-01T00:00:00Z");

  private static final int TIME_SHIFT = 22;

  /** The message types that are relayed: a plain message and a reply. */
  private static final Set<Integer> SPOKEN_TYPES = Set.of(0, 19);

  /** The lowest id that a message sent at this time can have. */
  static long idAt(Instant time) {
    return Math.max(0, Duration.between(EPOCH, time).toMillis()) << TIME_SHIFT;
  }

  /** A page of messages, oldest first. */
  static List<DiscordMessage> page(DiscordHttp.Answer answer) {
    if (!answer.body().isArray()) {
      throw Setback.of(Setback.Cause.OUTAGE, answer.status(), DiscordAdvice.UNREACHABLE);
    }
    return answer
        .body()
        .valueStream()
        .map(DiscordMessage::new)
        .sorted(Comparator.comparingLong(DiscordMessage::id))
        .toList();
  }

  long id() {
    return json.path("id").asLong();
  }

  String content() {
    return json.path("content").asText("");
  }

  Instant sent() {
    try {
      return OffsetDateTime.parse(json.path("timestamp").asText()).toInstant();
    } catch (DateTimeParseException e) {
      return EPOCH.plusMillis(id() >> TIME_SHIFT);
    }
  }

  /**
   * Whether a bot or a webhook posted it. These are never relayed, which keeps out the bridge's own
   * posts and those of other relays.
   */
  boolean isAutomated() {
    return json.path("author").path("bot").asBoolean() || json.hasNonNull("webhook_id");
  }

  boolean isSpoken() {
    return !isAutomated() && SPOKEN_TYPES.contains(json.path("type").asInt());
  }

  /**
   * Whether it has no content at all, which is how messages look to a bot that lacks the
   * message-content intent.
   */
  boolean isBlank() {
    return content().isEmpty()
        && Stream.of("attachments", "embeds", "sticker_items", "message_snapshots", "poll")
            .allMatch(part -> json.path(part).isEmpty());
  }
}
