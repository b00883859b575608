package io.wispmud.game.channels;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Hearing;
import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the online subscribers of a channel and delivers posts to them. A bridge can ask {@link
 * #isAnyoneListening} to avoid work that nobody would see.
 *
 * <p>Finding them costs one query, however many they are. In a crowded game, a small channel costs
 * a few reads for each member instead.
 */
@PluginApi
public final class Audience {

  private static final int FEW_MEMBERS = 50;

  private Audience() {}

  /**
   * Whether a connected player, not counting bots, has joined the channel, may listen to it and has
   * not muted it.
   */
  public static boolean isAnyoneListening(Turn turn, Channel channel) {
    return of(turn, channel, Set.of(ChannelChoices.Stance.JOINED)).stream()
        .anyMatch(seat -> seat.isConnected() && !seat.isSimulated());
  }

  /**
   * The online subscribers who are in one of the given states. The listen lock is checked on each
   * call, so whoever loses the right stops hearing at once.
   */
  static List<Online> of(Turn turn, Channel channel, Set<ChannelChoices.Stance> stances) {
    List<Online> tunedIn =
        candidates(turn, channel).stream()
            .filter(
                seat ->
                    stances.contains(
                        ChannelChoices.PROFILE.of(turn, seat).stance(channel, seat.character())))
            .toList();
    return turn.access().passing(tunedIn, channel.locks().orOpen(Channel.LISTEN));
  }

  /** Sends a committed post to every listening session except the one that it came from. */
  static void deliver(Turn turn, Channel channel, Post post) {
    Mark mark = post.mark(channel);
    Text line = post.line(channel);
    for (Online seat : of(turn, channel, Set.of(ChannelChoices.Stance.JOINED))) {
      if (!seat.session().equals(post.origin()) && !MissedPosts.covers(turn, seat, mark)) {
        Speaker speaker = post.speaker();
        (speaker == null
                ? Optional.of(line)
                : turn.filter(Hearing.by(seat, speaker, channel.log(), line)))
            .ifPresent(text -> turn.tell(seat.outlets(), Kind.CHANNEL, text, mark));
      }
    }
  }

  /** A post as one account reads it, unless a feature withholds it. */
  static Optional<Text> readBy(Turn turn, Account reader, Channel channel, Post post) {
    Speaker speaker = post.speaker();
    return speaker == null
        ? Optional.of(post.line(channel))
        : turn.filter(Hearing.by(reader, speaker, channel.log(), post.line(channel)));
  }

  private static List<Online> candidates(Turn turn, Channel channel) {
    if (!channel.automatic() && !channel.inCharacter() && turn.presence().isCrowded()) {
      List<String> members = ChannelMembership.accounts(turn, channel, FEW_MEMBERS);
      if (members.size() < FEW_MEMBERS) {
        List<Online> seats = turn.presence().glanceAt(members);
        turn.rows().fetch(seats.stream().map(MissedPosts::row).toList());
        return seats;
      }
    }
    return turn.presence().everyone();
  }
}
