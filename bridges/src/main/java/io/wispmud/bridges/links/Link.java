package io.wispmud.bridges.links;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.sessions.Simulated;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Words;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.channels.Channel;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.game.channels.Post;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Connects a game channel to a channel on another network. A bridge passes incoming lines to {@link
 * #relay}, and changes links through {@link Links}.
 *
 * <p>A line is never sent back over the link that it came by, and each bridge ignores its own
 * messages, so several links on one channel relay to each other and cannot loop.
 *
 * @param network the network's {@link Network#title}
 * @param channel the game channel's id
 * @param remote the other network's name or id for its channel
 * @param flow the directions in which lines cross
 * @param enabled false while the link is switched off
 * @param since when it was made or last enabled; nothing said before then crosses it
 */
@PluginApi
public record Link(
    String network, String channel, String remote, Flow flow, boolean enabled, Instant since) {
  static final DefinitionType<Link> TYPE = DefinitionType.of("link", Link.class);

  /** Which ways lines cross, seen from the game. */
  public enum Flow {
    BOTH,
    IN,
    OUT
  }

  /** Appended to a post's origin to mark that it must not be sent over any link. */
  private static final String LAST_STOP = " last";

  /** How a WispMUD marks a speaker whom it relays, in their name or at the start of an IRC line. */
  private static final Pattern RELAYED = Pattern.compile("<?\\((Discord|IRC|Grapevine|I3|I2)\\) ");

  /** Every link to a network, enabled or not. */
  public static List<Link> all(Turn turn, String network) {
    return turn.definitions().all(TYPE).stream()
        .filter(link -> link.network.equals(network))
        .toList();
  }

  public String id() {
    return network + "/" + channel + "/" + remote;
  }

  public boolean sends() {
    return enabled && flow != Flow.IN;
  }

  public boolean receives() {
    return enabled && flow != Flow.OUT;
  }

  /** The link as it is stored now, bypassing the cache. This read is a condition of the commit. */
  public Optional<Link> stored(Turn turn) {
    return turn.definitions().forEditing(TYPE, id());
  }

  /**
   * Whether this is still the stored link. It is false once the link has been changed or removed.
   */
  public boolean stands(Turn turn) {
    return stored(turn).equals(Optional.of(this));
  }

  /**
   * Posts a line from the other network on the game channel. A line that another WispMUD has
   * relayed from one of the built-in networks is shown here but sent over no link, because two
   * games with the same two links would pass it round for ever.
   */
  public void relay(Turn turn, Speaker speaker, Words words) {
    boolean relayed =
        RELAYED.matcher(speaker.name()).lookingAt() || RELAYED.matcher(words.text()).lookingAt();
    Channel.withId(turn, channel)
        .ifPresent(
            found ->
                ChannelLog.relay(turn, found, speaker, words, relayed ? id() + LAST_STOP : id()));
  }

  boolean carries(Post post) {
    return !post.origin().equals(id())
        && !post.origin().endsWith(LAST_STOP)
        && !Simulated.is(post.origin());
  }

  public Link disabled() {
    return new Link(network, channel, remote, flow, false, since);
  }

  public Link enabledFrom(Instant now) {
    return new Link(network, channel, remote, flow, true, now);
  }

  /**
   * Describes the link for staff, such as "the link between public and the Discord channel 123".
   */
  public String describe(Turn turn) {
    String name = Channel.withId(turn, channel).map(Channel::name).orElse(channel);
    String other = "the " + network + " channel " + remote;
    return switch (flow) {
      case BOTH -> "the link between " + name + " and " + other;
      case IN -> "the link from " + other + " to " + name;
      case OUT -> "the link from " + name + " to " + other;
    };
  }
}
