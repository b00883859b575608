package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.links.Line;
import io.wispmud.bridges.links.Setback;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.schedule.Errand;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.game.pages.PageKept;
import io.wispmud.game.pages.ReplyingAbroad;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Sends pages to a Discord user's DMs, in order, from a queue in the store. */
final class DirectMessages implements Errand<String> {
  static final TimerType<String> TIMER = new TimerType<>("discord.dm", String.class);

  private static final RowType<Waiting> ROW = RowType.of("discord-dms", Waiting.class);
  private static final int MOST_WAITING = 40;
  private static final Duration UNHURRIED = Duration.ofMinutes(1);
  private static final Duration KEPT = Duration.ofDays(7);

  /**
   * One queued DM.
   *
   * @param sender the account to tell of a failure, or empty if the game keeps the page anyway
   */
  record Dm(String nonce, String content, String sender) {}

  record Waiting(List<Dm> messages) {}

  private final DiscordHttp rest;

  DirectMessages(DiscordHttp rest) {
    this.rest = rest;
  }

  static void kept(Turn turn, PageKept page) {
    DiscordAccountLink.of(turn, page.to())
        .filter(DiscordAccountLink::pages)
        .ifPresent(tie -> queue(turn, tie.user(), Line.of(page.from(), page.words()), ""));
  }

  static void reply(Turn turn, ReplyingAbroad reply) {
    if (reply.to().network().equals(DiscordNetwork.NAME)
        && queue(
            turn,
            reply.to().id(),
            Line.of(reply.from(), reply.words()),
            Objects.requireNonNullElse(reply.from().account(), ""))) {
      reply.take();
    }
  }

  private static boolean queue(Turn turn, String user, Line line, String sender) {
    List<Dm> waiting = new ArrayList<>(waiting(turn, user));
    if (!DiscordSettings.isOn(turn) || waiting.size() >= MOST_WAITING) {
      return false;
    }
    DiscordMarkdown.pack(List.of(line))
        .forEach(part -> waiting.add(new Dm(turn.newId(), DiscordMarkdown.named(part), sender)));
    turn.rows().put(ROW.at(user), new Waiting(waiting), turn.now().plus(KEPT));
    turn.timers().ensure(TIMER, user, turn.now(), user);
    return true;
  }

  @Override
  public Consumer<Turn> run(Turns turns, String user) {
    Optional<Dm> first = turns.call(turn -> waiting(turn, user).stream().findFirst());
    if (first.isEmpty()) {
      return turn -> {};
    }
    try {
      DiscordApi api = DiscordApi.open(rest, turns);
      JsonNode channel =
          api.post("/users/@me/channels", Map.of("recipient_id", user)).body().path("id");
      if (!DiscordApi.isId(channel)) {
        throw Setback.of(Setback.Cause.OUTAGE, 0, DiscordAdvice.UNREACHABLE);
      }
      Duration pause =
          api.say(channel.asText(), first.get().content(), first.get().nonce()).pause();
      return turn -> advance(turn, user, pause);
    } catch (Setback setback) {
      if (setback.isPassing()) {
        // An ordinary chain of timers ends when nobody is online. A timer set in a follow-up turn
        // starts a new chain, so the retries go on until the queue expires.
        return turn ->
            turn.afterwards(
                later ->
                    later
                        .timers()
                        .set(
                            TIMER,
                            user,
                            later
                                .now()
                                .plus(
                                    later.presence().isAnyoneConnected()
                                        ? setback.pause()
                                        : setback.pause().plus(UNHURRIED)),
                            user));
      }
      return turn -> {
        Optional.of(first.get().sender())
            .filter(id -> !id.isEmpty())
            .flatMap(turn.accounts()::find)
            .ifPresent(
                sender ->
                    turn.tell(
                        sender,
                        Kind.SYSTEM,
                        Text.of(
                            "Discord did not deliver your reply. Its reader may have DMs switched"
                                + " off.")));
        advance(turn, user, Duration.ZERO);
      };
    }
  }

  private static void advance(Turn turn, String user, Duration pause) {
    List<Dm> rest = waiting(turn, user).stream().skip(1).toList();
    turn.rows().put(ROW.at(user), new Waiting(rest), turn.now().plus(KEPT));
    if (!rest.isEmpty() || !pause.isZero()) {
      turn.timers().set(TIMER, user, turn.now().plus(pause), user);
    }
  }

  private static List<Dm> waiting(Turn turn, String user) {
    return turn.rows().get(ROW.at(user)).map(Waiting::messages).orElse(List.of());
  }
}
