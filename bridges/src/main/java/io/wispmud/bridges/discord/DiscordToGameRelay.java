package io.wispmud.bridges.discord;

import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.links.Setback;
import io.wispmud.bridges.links.Trouble;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.text.Words;
import io.wispmud.engine.turn.Turns;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Relays Discord messages into the game. Each message is committed together with the read cursor,
 * so none is relayed twice.
 */
final class DiscordToGameRelay {
  private final DiscordHttp rest;
  private final DiscordNames names = new DiscordNames();

  /**
   * How a poll ended.
   *
   * @param more whether messages may remain, because the poll ran out of time, failed, or must
   *     pause for a rate limit
   */
  record Outcome(boolean more, Duration pause, Optional<Setback> setback) {}

  DiscordToGameRelay(DiscordHttp rest) {
    this.rest = rest;
  }

  /** Reads the messages after a link's cursor, page by page, for about as long as {@code stint}. */
  Outcome poll(Turns turns, Link link, Duration stint) {
    Outcome outcome;
    try {
      outcome = readOn(DiscordApi.open(rest, turns), link, stint);
    } catch (Setback setback) {
      outcome = new Outcome(true, setback.pause(), Optional.of(setback));
    }
    Optional<Setback> setback = outcome.setback();
    turns.run(turn -> Trouble.report(turn, link, Trouble.Way.READING, setback));
    return outcome;
  }

  /** Relays a message from the gateway. Every earlier message must have been handled already. */
  void take(Turns turns, Link link, DiscordMessage message) {
    take(DiscordApi.open(rest, turns), link, message);
  }

  private Outcome readOn(DiscordApi api, Link link, Duration stint) {
    long cursor =
        api.turns()
            .call(turn -> turn.rows().peek(DiscordReadCursor.ref(link)))
            .map(DiscordReadCursor::latest)
            .orElseGet(() -> begin(api, link));
    while (true) {
      DiscordHttp.Answer answer = api.messages(link.remote(), Optional.of(cursor));
      List<DiscordMessage> page = DiscordMessage.page(answer);
      long before = cursor;
      for (DiscordMessage message : page) {
        cursor = message.id();
        // Skipped messages, such as the bridge's own, share one commit at the end of the page.
        if ((message.isSpoken() || message.equals(page.get(page.size() - 1)))
            && take(api, link, message).isAfter(api.opened().plus(stint))) {
          return new Outcome(true, answer.pause(), Optional.empty());
        }
      }
      boolean more = page.size() >= DiscordApi.PAGE && cursor > before;
      if (!more || !answer.pause().isZero()) {
        return new Outcome(more, answer.pause(), Optional.empty());
      }
    }
  }

  /** Relays one message and moves the cursor past it. Returns the time of that turn. */
  private Instant take(DiscordApi api, Link link, DiscordMessage message) {
    // Without the message-content intent, messages arrive blank. The cursor stays before them,
    // because Discord returns their text once the intent is on.
    if (message.isSpoken()
        && message.isBlank()
        && DiscordApplication.lacksContent(api.find(DiscordApplication.PATH))) {
      throw Setback.of(Setback.Cause.SETUP, 0, DiscordAdvice.NO_INTENT);
    }
    DiscordMessageText discordMessageText = new DiscordMessageText(api, names, link.remote());
    String words = message.isSpoken() ? discordMessageText.words(message.json()) : "";
    String name = words.isEmpty() ? "" : discordMessageText.speaker(message.json());
    return api.turns()
        .call(
            turn -> {
              Ref<DiscordReadCursor> row = DiscordReadCursor.ref(link);
              turn.rows()
                  .get(row)
                  .filter(reading -> !reading.has(message.id()))
                  .ifPresent(
                      reading -> {
                        turn.rows().put(row, reading.with(message.id()));
                        if (!words.isEmpty()) {
                          link.relay(
                              turn,
                              DiscordAccountLink.speaker(turn, name, message.json().path("author")),
                              new Words(words, false));
                        }
                      });
              return turn.now();
            });
  }

  /**
   * Sets a new link's cursor just after the last message that was sent before the link was made.
   */
  private static long begin(DiscordApi api, Link link) {
    List<DiscordMessage> latest =
        DiscordMessage.page(api.messages(link.remote(), Optional.empty()));
    long cursor =
        latest.stream()
            .filter(message -> message.sent().isBefore(link.since()))
            .mapToLong(DiscordMessage::id)
            .max()
            .orElseGet(
                () ->
                    Math.min(
                        latest.isEmpty() ? lastId(api, link) : latest.get(0).id() - 1,
                        DiscordMessage.idAt(link.since())));
    api.turns()
        .run(
            turn -> {
              if (link.stands(turn) && turn.rows().get(DiscordReadCursor.ref(link)).isEmpty()) {
                turn.rows()
                    .put(DiscordReadCursor.ref(link), new DiscordReadCursor(cursor, List.of()));
              }
            });
    return cursor;
  }

  /** The id of the channel's last message. Reading it needs no Read Message History permission. */
  private static long lastId(DiscordApi api, Link link) {
    return api.find("/channels/" + link.remote())
        .map(channel -> channel.path("last_message_id").asLong())
        .orElse(0L);
  }
}
