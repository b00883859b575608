package io.wispmud.bridges.discord;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Ties a game channel to a Discord channel.
 *
 * @param since when it was made; nothing said before then crosses it
 */
record Link(String channel, String remote, Instant since) {
  static final DefinitionType<Link> TYPE = DefinitionType.of("discord-link", Link.class);

  private static final RowType<Sent> SENT = RowType.of("discord-sent", Sent.class);
  private static final RowType<Read> READ = RowType.of("discord-read", Read.class);
  private static final RowType<Trouble> TROUBLE = RowType.of("discord-trouble", Trouble.class);

  /** Discord has every post up to {@code post}, and so many parts of the next. */
  record Sent(long post, int parts) {}

  /** The id of the last Discord message that has been dealt with. */
  record Read(long message) {}

  /** Why one direction is not working. */
  record Trouble(String advice) {}

  /** Names a link in a timer. */
  record Named(String channel) {}

  /** The two directions, which can fail apart. */
  enum Way {
    SENDING,
    READING
  }

  static List<Link> active(Turn turn) {
    return turn.settings().get(DiscordSettings.MODE) == DiscordSettings.Mode.OFF
        ? List.of()
        : turn.definitions().all(TYPE);
  }

  static Optional<Link> of(Turn turn, String channel) {
    return active(turn).stream().filter(link -> link.channel.equals(channel)).findFirst();
  }

  /** False once the channel has been unlinked, or linked anew. */
  boolean stands(Turn turn) {
    return turn.definitions().forEditing(TYPE, channel).equals(Optional.of(this));
  }

  Ref<Sent> sent() {
    return SENT.at(channel);
  }

  Ref<Read> read() {
    return READ.at(channel);
  }

  Ref<Trouble> trouble(Way way) {
    return TROUBLE.at(channel + "/" + way);
  }

  /** Records how a direction fared. Nothing is written while that stays the same. */
  void report(Turn turn, Way way, Optional<Setback> setback) {
    Optional<Trouble> now = setback.flatMap(Setback::advice).map(Trouble::new);
    if (!turn.rows().peek(trouble(way)).equals(now) && stands(turn)) {
      now.ifPresentOrElse(
          trouble -> turn.rows().put(trouble(way), trouble),
          () -> turn.rows().delete(trouble(way)));
    }
  }

  void forgetProgress(Turn turn) {
    List<Ref<?>> rows = List.of(sent(), read(), trouble(Way.SENDING), trouble(Way.READING));
    turn.rows().fetch(rows);
    rows.forEach(turn.rows()::delete);
  }
}
