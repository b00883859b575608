package io.wispmud.game.channels;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Log;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Words;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Appends to and reads each channel's log of numbered posts. A bridge adds incoming lines with
 * {@link #relay}, and fetches outgoing ones with {@link #after}, keeping the number of the last
 * post that it read as its cursor.
 */
@PluginApi
public final class ChannelLog {
  static final Setting<Integer> KEPT_DAYS =
      Setting.whole(
          "channels.historyDays",
          30,
          1,
          3650,
          "Days for which a channel's lines are kept, for its history and its bridges.");

  static final Log<Post> LOG = new Log<>("post", Post.class);

  private ChannelLog() {}

  /**
   * Logs a line that came over a bridge's link, and sends it to the subscribers. The line is
   * silently dropped if the speaker's account is muted or banned from the channel, or if a {@link
   * Posting} listener withholds it. {@code link} becomes the post's origin.
   */
  public static void relay(Turn turn, Channel channel, Speaker speaker, Words words, String link) {
    Posting posting = new Posting(channel, speaker, words);
    turn.publish(posting);
    boolean barred =
        Optional.ofNullable(speaker.account())
            .flatMap(turn.accounts()::find)
            .filter(
                tied ->
                    tied.standing().isMuted(turn.now())
                        || ChannelChoices.PROFILE.of(turn, tied).bans().contains(channel.id()))
            .isPresent();
    if (!barred && posting.objection().isEmpty()) {
      add(turn, channel, speaker, posting.words(), link);
    }
  }

  /**
   * The number of the latest post in the channel with this id. Reading it makes this turn conflict
   * with any other that adds a post.
   */
  public static long last(Turn turn, String channel) {
    return LOG.last(turn.rows(), channel);
  }

  /** The row that {@link #last} reads, so that it can be prefetched. */
  public static Ref<?> head(String channel) {
    return LOG.head(channel);
  }

  /** The posts after a cursor, oldest first. */
  public static List<Post> after(Turn turn, String channel, long cursor, int limit) {
    return LOG.after(turn.rows(), channel, cursor, limit);
  }

  /** Logs what the caller has typed, or refuses it. */
  static void speak(ChannelUser caller, Channel channel, String typed) {
    Turn turn = caller.turn();
    caller.mustBeSubscribed(channel);
    turn.caller().mustHaveVoice();
    turn.require(
        caller.may(Channel.SEND, channel),
        "You can listen to " + channel.name() + ", but its lock does not let you speak.");
    Posting posting = new Posting(channel, caller.on(channel), Words.typed(typed));
    turn.publish(posting);
    turn.require(posting.objection().isEmpty(), posting.objection().orElse(""));
    if (posting.isDeferred()) {
      return;
    }
    Post post =
        add(turn, channel, posting.speaker(), posting.words(), turn.caller().session().id());
    Audience.readBy(turn, caller.account(), channel, post)
        .ifPresent(
            line -> turn.tell(turn.caller().outlets(), Kind.CHANNEL, line, post.mark(channel)));
  }

  static void announce(Turn turn, Channel channel, String text) {
    add(turn, channel, null, new Words(text, false), "");
  }

  /**
   * The posts in a range, leaving out those that are still stored but are older than the current
   * retention setting.
   */
  static List<Post> between(Turn turn, Channel channel, long from, long to) {
    Instant oldest = turn.now().minus(kept(turn));
    return LOG.between(turn.rows(), channel.id(), from, to).stream()
        .filter(post -> post.at().isAfter(oldest))
        .toList();
  }

  /**
   * Appends a post. Its audience is found after the commit, so that a large one does not prolong
   * contention for the log's head row.
   */
  private static Post add(
      Turn turn, Channel channel, @Nullable Speaker speaker, Words words, String origin) {
    Post post =
        LOG.append(
            turn.rows(),
            channel.id(),
            number -> new Post(number, turn.now(), speaker, words, origin),
            turn.now().plus(kept(turn)));
    turn.afterwards(later -> Audience.deliver(later, channel, post));
    turn.publish(new Posted(channel, post));
    return post;
  }

  private static Duration kept(Turn turn) {
    return Duration.ofDays(turn.settings().get(KEPT_DAYS));
  }
}
