package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.text.Literals;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a message from one Discord channel into one line of plain text for the game. */
record DiscordMessageText(DiscordApi api, DiscordNames names, String channel) {
  /** Matches all markup in one pass, so that a substituted name is never parsed as markup. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\\\(?<escaped>[\\p{Punct}])"
              + "|<a?(?<emoji>:\\w+:)\\d+>"
              + "|<(?<sign>@&|@!?|#)(?<id>\\d+)>"
              + "|<(?<command>/[^:<>]{1,100}):\\d+>"
              + "|<t:(?<time>-?\\d{1,12})(?::(?<style>[tTdDfFsSR]))?>"
              + "|<id:(?<tab>[a-z-]+)(?::\\d+)?>"
              + "|<(?<url>https?://[^\\s<>]+)>"
              + "|\\[(?<label>[^\\[\\]]{1,200})]\\(<?(?<target>https?://[^\\s()<>]+)>?\\)"
              + "|\\|\\|(?<spoiler>(?s:.+?))\\|\\|"
              + "|(?<fence>```(?:[a-z]{1,12}\\n)?)");

  private static final Pattern BREAKS = Pattern.compile("\\s*\\R\\s*");
  private static final int QUOTED_CHARS = 40;

  String speaker(JsonNode message) {
    return names.user(api, channel, message.path("author"), message.path("member"));
  }

  String words(JsonNode message) {
    JsonNode answered = message.path("referenced_message");
    String reply =
        answered.isObject()
            ? "(to "
                + nameOfAnswered(answered)
                + ": \""
                + Literals.crop(body(answered), QUOTED_CHARS)
                + "\") "
            : "";
    String body = body(message);
    return body.isEmpty() ? "" : reply + body;
  }

  /**
   * The author of a message that is replied to. For a webhook's post, the username is the name of
   * the player whose line it carried.
   */
  private String nameOfAnswered(JsonNode message) {
    return message.hasNonNull("webhook_id")
        ? message.path("author").path("username").asText()
        : speaker(message);
  }

  private String body(JsonNode message) {
    List<String> parts =
        new ArrayList<>(List.of(text(message.path("content").asText(""), message)));
    message
        .path("message_snapshots")
        .forEach(snapshot -> parts.add("[forwarded: " + body(snapshot.path("message")) + "]"));
    message
        .path("attachments")
        .forEach(
            file ->
                parts.add(
                    "["
                        + (file.path("filename").asText("file") + " " + file.path("url").asText(""))
                            .strip()
                        + "]"));
    message
        .path("sticker_items")
        .forEach(sticker -> parts.add("[sticker: " + sticker.path("name").asText() + "]"));
    if (message.has("poll")) {
      parts.add("[poll: " + message.path("poll").path("question").path("text").asText() + "]");
    }
    return Literals.oneLine(BREAKS.matcher(String.join(" ", parts).strip()).replaceAll(" / "));
  }

  private String text(String content, JsonNode message) {
    Matcher markup = MARKUP.matcher(content);
    StringBuilder text = new StringBuilder();
    while (markup.find()) {
      markup.appendReplacement(text, Matcher.quoteReplacement(plain(markup, message)));
    }
    return markup.appendTail(text).toString();
  }

  private String plain(Matcher markup, JsonNode message) {
    if (markup.group("sign") != null) {
      return mention(markup.group("sign"), markup.group("id"), message);
    } else if (markup.group("time") != null) {
      return time(
          Instant.ofEpochSecond(Long.parseLong(markup.group("time"))),
          Objects.requireNonNullElse(markup.group("style"), "f"));
    } else if (markup.group("spoiler") != null) {
      return "[spoiler: " + text(markup.group("spoiler"), message) + "]";
    } else if (markup.group("label") != null) {
      return markup.group("label") + " (" + markup.group("target") + ")";
    } else if (markup.group("tab") != null) {
      return "#" + markup.group("tab");
    }
    return Stream.of("escaped", "emoji", "command", "url")
        .map(markup::group)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  private String mention(String sign, String id, JsonNode message) {
    return switch (sign) {
      case "@&" -> "@" + names.role(api, channel, id).orElse("role");
      case "#" ->
          "#"
              + DiscordNames.named(message.path("mention_channels"), id)
                  .or(() -> names.channel(api, channel, id))
                  .orElse("channel");
      default ->
          "@"
              + message
                  .path("mentions")
                  .valueStream()
                  .filter(user -> user.path("id").asText().equals(id))
                  .findFirst()
                  .map(user -> names.user(api, channel, user, user.path("member")))
                  .orElse("someone");
    };
  }

  /** A relative time would go stale in the history, so it is given in full. */
  private static String time(Instant time, String style) {
    String pattern =
        switch (style) {
          case "t" -> "HH:mm 'UTC'";
          case "T" -> "HH:mm:ss 'UTC'";
          case "d", "D" -> "d MMMM uuuu";
          default -> "d MMMM uuuu, HH:mm 'UTC'";
        };
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
        .format(time.atOffset(ZoneOffset.UTC));
  }
}
