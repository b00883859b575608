package io.wispmud.game.channels;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;

/**
 * Records who joins, leaves and is banned from channels. It keeps each account's {@link
 * ChannelChoices} consistent with the channel's own lists of members and bans.
 */
final class ChannelMembership {

  static final int MOST_SHOWN = 200;

  /**
   * There is a limit because reconnecting makes the head of each subscribed log a condition of one
   * commit.
   */
  private static final int MOST_SUBSCRIPTIONS = 30;

  private static final RowType<Entry> MEMBER = RowType.of("member", Entry.class);
  private static final RowType<Entry> BAN = RowType.of("ban", Entry.class);

  /** An account or a character. */
  record Entry(String id, String name) {}

  private ChannelMembership() {}

  static void join(ChannelUser user, Channel channel) {
    Turn turn = user.turn();
    user.mustBeAdmitted(channel);
    turn.require(
        user.subscriptions().size() < MOST_SUBSCRIPTIONS,
        "You can be on " + MOST_SUBSCRIPTIONS + " channels at most. Leave one first.");
    user.retune(
        tuning -> tuning.with(channel, user.subject().character(), ChannelChoices.Stance.JOINED));
    enrol(user, channel);
    MissedPosts.start(user, List.of(channel));
    turn.publish(new Subscribed(channel));
  }

  /**
   * Adds a subscriber to the channel's member list. Everyone who has joined or muted it explicitly
   * must be listed, since its audience may be found from that list.
   */
  static void enrol(ChannelUser user, Channel channel) {
    String id = subscriber(user, channel);
    user.turn()
        .rows()
        .put(MEMBER.in(partition(channel.id()), id), new Entry(id, user.on(channel).name()));
  }

  static void leave(ChannelUser user, Channel channel) {
    user.retune(
        tuning ->
            tuning
                .with(channel, user.subject().character(), ChannelChoices.Stance.LEFT)
                .unaliased(channel));
    user.turn().rows().delete(MEMBER.in(partition(channel.id()), subscriber(user, channel)));
  }

  /** Takes an account off a channel, with all its characters. Returns whether it was on it. */
  static boolean remove(Turn turn, Account account, Channel channel) {
    List<String> characters = account.characters();
    ChannelChoices before = ChannelChoices.PROFILE.of(turn, account);
    ChannelChoices.PROFILE.set(
        turn, account, before.within(Channel.all(turn)).booted(channel, characters));
    (channel.inCharacter() ? characters : List.of(account.id()))
        .forEach(id -> turn.rows().delete(MEMBER.in(partition(channel.id()), id)));
    return (channel.inCharacter() ? characters : List.of(""))
        .stream()
            .anyMatch(character -> before.stance(channel, character) != ChannelChoices.Stance.LEFT);
  }

  static void ban(Turn turn, Account account, Channel channel) {
    ChannelChoices.PROFILE.edit(turn, account, tuning -> tuning.banned(channel, true));
    turn.rows()
        .put(
            BAN.in(partition(channel.id()), account.id()), new Entry(account.id(), account.name()));
  }

  static void unban(Turn turn, Account account, Channel channel) {
    ChannelChoices.PROFILE.edit(turn, account, tuning -> tuning.banned(channel, false));
    turn.rows().delete(BAN.in(partition(channel.id()), account.id()));
  }

  /** The names of those who have joined explicitly, up to {@link #MOST_SHOWN}. */
  static List<String> members(Turn turn, Channel channel) {
    return names(turn, MEMBER, channel);
  }

  /** The ids of up to {@code most} members. */
  static List<String> accounts(Turn turn, Channel channel, int most) {
    return turn.rows().listAfter(MEMBER, partition(channel.id()), "", most).stream()
        .map(Entry::id)
        .toList();
  }

  static List<String> banned(Turn turn, Channel channel) {
    return names(turn, BAN, channel);
  }

  /**
   * An account's entries, and its characters', in the lists of the channels that they have joined.
   */
  static Stream<Ref<Entry>> entriesOf(Turn turn, String account) {
    return turn.rows().get(ChannelChoices.PROFILE.type().at(account)).stream()
        .flatMap(choices -> choices.stances().entrySet().stream())
        .filter(stance -> stance.getValue() != ChannelChoices.Stance.LEFT)
        .map(stance -> stance.getKey().split("/", 2))
        .map(key -> MEMBER.in(partition(key[0]), key.length == 2 ? key[1] : account));
  }

  private static List<String> names(Turn turn, RowType<Entry> type, Channel channel) {
    return turn.rows().listAfter(type, partition(channel.id()), "", MOST_SHOWN).stream()
        .map(Entry::name)
        .sorted()
        .toList();
  }

  private static String subscriber(ChannelUser user, Channel channel) {
    return channel.inCharacter() ? user.turn().actor().id() : user.account().id();
  }

  static String partition(String channel) {
    return "roll#" + channel;
  }
}
