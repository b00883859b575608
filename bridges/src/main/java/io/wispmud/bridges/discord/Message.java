package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.text.Literals;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A message from Discord, and how it reads in the game. */
record Message(JsonNode json) {
  /** A Discord id counts milliseconds from here, above its 22 lowest bits. */
  private static final Instant EPOCH = Instant.parse("2015-01-01T00:00:00Z");

  private static final int TIME_SHIFT = 22;
  private static final Set<Integer> SPOKEN_TYPES = Set.of(0, 19);
  private static final Pattern EMOJI = Pattern.compile("<a?(:\\w+:)\\d+>");
  private static final Pattern MENTION = Pattern.compile("<(@&|@!?|#)(\\d+)>");

  /** The lowest id that a message sent at this time can have. */
  static long idAt(Instant time) {
    return Math.max(0, Duration.between(EPOCH, time).toMillis()) << TIME_SHIFT;
  }

  long id() {
    return json.path("id").asLong();
  }

  Instant sent() {
    try {
      return OffsetDateTime.parse(json.path("timestamp").asText()).toInstant();
    } catch (DateTimeParseException e) {
      return EPOCH.plusMillis(id() >> TIME_SHIFT);
    }
  }

  /** Whether a person wrote it. Leaving out every bot and webhook keeps our own posts out too. */
  boolean isSpoken() {
    return !json.path("author").path("bot").asBoolean()
        && !json.hasNonNull("webhook_id")
        && SPOKEN_TYPES.contains(json.path("type").asInt())
        && !words().isEmpty();
  }

  String speaker() {
    return nameOf(json.path("author"));
  }

  String words() {
    List<String> parts = new ArrayList<>();
    String content = EMOJI.matcher(json.path("content").asText("")).replaceAll("$1");
    parts.add(
        MENTION
            .matcher(content)
            .replaceAll(
                found -> Matcher.quoteReplacement(mention(found.group(1), found.group(2)))));
    json.path("attachments")
        .forEach(file -> parts.add("[" + file.path("filename").asText("file") + "]"));
    json.path("sticker_items")
        .forEach(sticker -> parts.add("[" + sticker.path("name").asText("sticker") + "]"));
    return Literals.oneLine(String.join(" ", parts));
  }

  /** A message names the users that it mentions, but not the roles or the channels. */
  private String mention(String sign, String id) {
    return switch (sign) {
      case "@&" -> "@role";
      case "#" -> "#channel";
      default ->
          "@"
              + json.path("mentions")
                  .valueStream()
                  .filter(user -> user.path("id").asText().equals(id))
                  .findFirst()
                  .map(Message::nameOf)
                  .orElse("someone");
    };
  }

  private static String nameOf(JsonNode user) {
    return Stream.of("global_name", "username")
        .map(key -> Literals.oneLine(user.path(key).asText("")))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("someone");
  }
}
