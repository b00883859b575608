package io.wispmud.bridges.discord;

import io.wispmud.bridges.links.Line;
import io.wispmud.bridges.links.Network;
import io.wispmud.bridges.links.Setback;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Posts one message: through the webhook, under its speaker's name, or else as the bot. */
final class DiscordPoster {
  /** How far Discord's clock may be behind ours. */
  private static final Duration SKEW = Duration.ofMinutes(1);

  private static final int PAGES_READ_BACK = 3;

  private final Webhooks webhooks = new Webhooks();

  Network.Receipt send(DiscordApi api, Network.Dispatch dispatch) {
    Optional<DiscordMessage> earlier =
        dispatch.doubt().flatMap(since -> findEarlier(api, dispatch, since));
    if (earlier.isPresent()) {
      return new Network.Receipt(String.valueOf(earlier.get().id()), Duration.ZERO);
    }
    DiscordHttp.Answer answer = post(api, dispatch, true);
    return new Network.Receipt(
        DiscordApi.isId(answer.body().path("id"))
            ? answer.body().path("id").asText()
            : dispatch.previous(),
        answer.pause());
  }

  private DiscordHttp.Answer post(DiscordApi api, Network.Dispatch dispatch, boolean mayRenew) {
    String channel = dispatch.link().remote();
    Optional<String> path = webhooks.of(api, channel);
    if (path.isEmpty()) {
      return asTheBot(api, dispatch);
    }
    try {
      return api.post(path.get(), message(dispatch.lines()));
    } catch (Setback setback) {
      if (setback.isPassing()) {
        throw setback;
      }
      if (setback.is(Setback.Cause.MESSAGE)) {
        return insteadOfTheWebhook(api, dispatch, setback);
      }
      webhooks.forget(api, channel);
      return mayRenew ? post(api, dispatch, false) : asTheBot(api, dispatch);
    }
  }

  /**
   * Posts as the bot after the webhook has refused a message, because Discord has undocumented
   * rules for webhook names. If the bot cannot post it either, the webhook's refusal is thrown,
   * which marks the message itself as bad.
   */
  private static DiscordHttp.Answer insteadOfTheWebhook(
      DiscordApi api, Network.Dispatch dispatch, Setback refusal) {
    try {
      return asTheBot(api, dispatch);
    } catch (Setback setback) {
      throw setback.isPassing() ? setback : refusal;
    }
  }

  private static DiscordHttp.Answer asTheBot(DiscordApi api, Network.Dispatch dispatch) {
    return api.say(
        dispatch.link().remote(), DiscordMarkdown.named(dispatch.lines()), dispatch.key());
  }

  /** Whether a Discord message is the bridge's post of these lines. */
  private static boolean carries(DiscordMessage message, List<Line> lines) {
    return message.isAutomated()
        && (message.content().equals(DiscordMarkdown.named(lines))
            || (message.content().equals(DiscordMarkdown.unnamed(lines))
                && message
                    .json()
                    .path("author")
                    .path("username")
                    .asText()
                    .equals(Webhooks.username(lines.get(0).speaker()))));
  }

  private static Map<String, Object> message(List<Line> lines) {
    String speaker = lines.get(0).speaker();
    return !speaker.isEmpty() && lines.stream().allMatch(line -> line.speaker().equals(speaker))
        ? Map.of(
            "content",
            DiscordMarkdown.unnamed(lines),
            "username",
            Webhooks.username(speaker),
            "allowed_mentions",
            DiscordApi.NO_MENTIONS)
        : Map.of(
            "content", DiscordMarkdown.named(lines), "allowed_mentions", DiscordApi.NO_MENTIONS);
  }

  /**
   * Searches the channel for this message, after an attempt whose outcome is unknown. Webhooks take
   * no nonce, so this is the only way to avoid a duplicate.
   */
  private static Optional<DiscordMessage> findEarlier(
      DiscordApi api, Network.Dispatch dispatch, Instant since) {

    long after =
        Math.max(
            DiscordMessage.idAt(since.minus(SKEW)),
            dispatch.previous().isEmpty()
                ? DiscordMessage.idAt(dispatch.link().since())
                : Long.parseLong(dispatch.previous()));
    try {
      for (int page = 0; page < PAGES_READ_BACK; page++) {
        List<DiscordMessage> messages =
            DiscordMessage.page(api.messages(dispatch.link().remote(), Optional.of(after)));
        Optional<DiscordMessage> ours =
            messages.stream().filter(message -> carries(message, dispatch.lines())).findFirst();
        if (ours.isPresent() || messages.size() < DiscordApi.PAGE) {
          return ours;
        }
        after = messages.get(messages.size() - 1).id();
      }
    } catch (Setback setback) {
      if (setback.isPassing()) {
        throw setback;
      }
    }
    return Optional.empty();
  }
}
