package io.wispmud.game.channels;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Replays the channel posts that a session missed while disconnected, each once. If the client
 * reports the last post that it saw, the replay starts there. Otherwise it starts from when the
 * lost connection was detected.
 */
final class MissedPosts {
  private static final RowType<Bookmarks> BOOKMARKS = RowType.of("bookmarks", Bookmarks.class);
  private static final int MOST_REPLAYED = 100;
  private static final int MOST_CHANNELS = 35;

  /**
   * A session's position in each channel's log. It missed the posts after {@code from}, and those
   * up to {@code to} have been replayed.
   */
  record Bookmarks(Map<String, Long> from, Map<String, Long> to) {}

  private MissedPosts() {}

  /**
   * Sends the client each log's current position, so that it never asks for a replay of earlier
   * posts.
   */
  static void start(ChannelUser caller, List<Channel> channels) {
    Turn turn = caller.turn();
    show(turn, turn.rows().glancing(() -> heads(turn, channels)));
  }

  static void loggedIn(Turn turn) {
    ChannelUser caller = ChannelUser.calling(turn);
    start(caller, audible(caller));
  }

  static void disconnected(Turn turn, Online seat) {
    Map<String, Long> heads =
        turn.rows().glancing(() -> heads(turn, audible(ChannelUser.at(turn, seat))));
    turn.rows().put(row(seat), new Bookmarks(heads, Map.of()));
  }

  static void missed(Turn turn, Online seat, Mark mark) {
    turn.rows()
        .get(row(seat))
        .filter(marks -> isAhead(marks, mark))
        .ifPresent(
            marks -> {
              Map<String, Long> from = new TreeMap<>(marks.from());
              from.put(mark.log(), mark.number() - 1);
              turn.rows().put(row(seat), new Bookmarks(from, marks.to()));
            });
  }

  /** Whether live delivery must skip a post, because a replay has delivered it or will. */
  static boolean covers(Turn turn, Online seat, Mark mark) {
    Optional<Bookmarks> marks = turn.rows().peek(row(seat));
    if (seat.isConnected()) {
      return marks
          .filter(
              found ->
                  !isAhead(found, mark) && mark.number() <= found.to().getOrDefault(mark.log(), 0L))
          .isPresent();
    }
    // The connection was dropped between the post's commit and now.
    if (marks.filter(found -> isAhead(found, mark)).isPresent()) {
      turn.afterwards(later -> missed(later, seat, mark));
    }
    return true;
  }

  /**
   * Replays missed posts to a session that has reconnected. The logs' heads are conditions of the
   * commit, so a concurrent post is either replayed here or delivered live to the new connection.
   */
  static void resumed(Turn turn, Map<String, Long> seen) {
    ChannelUser caller = ChannelUser.calling(turn);
    Online seat = turn.caller().seat();
    List<Channel> channels = audible(caller);
    Map<String, Long> heads = heads(turn, channels);
    Map<String, Long> lost =
        turn.rows()
            .get(row(seat))
            .filter(marks -> marks.to().isEmpty())
            .map(Bookmarks::from)
            .orElse(Map.of());
    Map<String, Long> from = new TreeMap<>();
    heads.forEach(
        (log, head) ->
            from.put(log, Math.min(head, seen.getOrDefault(log, lost.getOrDefault(log, head)))));
    replay(caller, channels, from, heads);
    show(turn, heads);
    if (from.equals(heads)) {
      forget(turn, seat);
    } else {
      turn.rows().put(row(seat), new Bookmarks(from, heads));
    }
  }

  static void forget(Turn turn, Online seat) {
    turn.rows().delete(row(seat));
  }

  private static void replay(
      ChannelUser caller, List<Channel> channels, Map<String, Long> from, Map<String, Long> heads) {
    Turn turn = caller.turn();
    List<Posted> missed = new ArrayList<>();
    for (Channel channel : channels) {
      long head = heads.getOrDefault(channel.log(), 0L);
      long cursor = from.getOrDefault(channel.log(), head);
      if (head - cursor > MOST_REPLAYED) {
        turn.reply(
            Kind.SYSTEM,
            Text.of(
                    "You missed "
                        + (head - cursor)
                        + " lines on "
                        + channel.name()
                        + ". For those before the last "
                        + MOST_REPLAYED
                        + ", type ")
                .and(Text.link("channel/history " + channel.name() + " = " + MOST_REPLAYED))
                .and("."));
      }
      ChannelLog.between(turn, channel, Math.max(cursor, head - MOST_REPLAYED), head).stream()
          .filter(post -> !post.origin().equals(turn.caller().session().id()))
          .forEach(post -> missed.add(new Posted(channel, post)));
    }
    for (Posted each : inOrder(missed)) {
      Audience.readBy(turn, caller.account(), each.channel(), each.post())
          .ifPresent(
              line ->
                  turn.tell(
                      turn.caller().outlets(),
                      Kind.CHANNEL,
                      line,
                      each.post().mark(each.channel())));
    }
  }

  /**
   * Interleaves channels by time. Posts of one channel keep their log order, even if their
   * timestamps disagree.
   */
  private static List<Posted> inOrder(List<Posted> missed) {
    Map<String, Deque<Posted>> byChannel = new HashMap<>();
    missed.forEach(
        each ->
            byChannel.computeIfAbsent(each.channel().id(), first -> new ArrayDeque<>()).add(each));
    return missed.stream()
        .sorted(Comparator.comparing(each -> each.post().at()))
        .map(slot -> requireNonNull(byChannel.get(slot.channel().id())).remove())
        .toList();
  }

  private static boolean isAhead(Bookmarks marks, Mark mark) {
    return marks.from().getOrDefault(mark.log(), 0L) >= mark.number();
  }

  private static List<Channel> audible(ChannelUser user) {
    return user.subscriptions().stream()
        .filter(channel -> user.stance(channel) == ChannelChoices.Stance.JOINED)
        .limit(MOST_CHANNELS)
        .toList();
  }

  private static Map<String, Long> heads(Turn turn, List<Channel> channels) {
    turn.rows().fetch(channels.stream().map(channel -> ChannelLog.LOG.head(channel.id())).toList());
    return channels.stream()
        .collect(Collectors.toMap(Channel::log, channel -> ChannelLog.last(turn, channel.id())));
  }

  private static void show(Turn turn, Map<String, Long> heads) {
    turn.caller().show(Mark.HEADS, heads);
  }

  static Ref<Bookmarks> row(Online seat) {
    return Online.beside(BOOKMARKS, seat.session());
  }
}
