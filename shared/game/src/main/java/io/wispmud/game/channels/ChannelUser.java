package io.wispmud.game.channels;

import io.wispmud.engine.access.Subject;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Spelling;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One player's access to channels during a turn: their subscriptions, aliases and rights. */
record ChannelUser(Turn turn, Subject subject) {
  static ChannelUser calling(Turn turn) {
    return new ChannelUser(turn, turn.caller().subject());
  }

  static ChannelUser at(Turn turn, Online seat) {
    return new ChannelUser(turn, Subject.of(seat));
  }

  Account account() {
    return subject.account();
  }

  ChannelChoices tuning() {
    return ChannelChoices.PROFILE.of(turn, account());
  }

  void retune(UnaryOperator<ChannelChoices> change) {
    ChannelChoices.PROFILE.edit(
        turn, account(), tuning -> change.apply(tuning.within(Channel.all(turn))));
  }

  ChannelChoices.Stance stance(Channel channel) {
    return tuning().stance(channel, subject.character());
  }

  boolean may(String lock, Channel channel) {
    return turn.access().passes(subject, channel.locks().orOpen(lock));
  }

  /** Admins control every channel, so no lock can shut everyone out. */
  boolean controls(Channel channel) {
    return account().rank().atLeast(Rank.ADMIN)
        || channel
            .locks()
            .get(Channel.CONTROL)
            .filter(lock -> turn.access().passes(subject, lock))
            .isPresent();
  }

  boolean isSubscribed(Channel channel) {
    return stance(channel) != ChannelChoices.Stance.LEFT && may(Channel.LISTEN, channel);
  }

  List<Channel> subscriptions() {
    return Channel.all(turn).stream().filter(this::isSubscribed).toList();
  }

  boolean sees(Channel channel) {
    return may(Channel.LISTEN, channel) || controls(channel);
  }

  /**
   * The channel that a name or alias means to this player. Channels that they can neither listen to
   * nor control are ignored.
   */
  Optional<Channel> find(String typed) {
    return meanings(typed).stream().findFirst();
  }

  /**
   * Every channel that a word could mean. Matches on a channel's own names come before the player's
   * personal alias.
   */
  List<Channel> meanings(String typed) {
    String word = Literals.fold(typed);
    return Stream.concat(
            Channel.all(turn).stream().filter(channel -> channel.words().contains(word)),
            Optional.ofNullable(tuning().aliases().get(word))
                .flatMap(id -> Channel.withId(turn, id))
                .stream())
        .filter(this::sees)
        .toList();
  }

  Channel require(String typed) {
    return find(typed)
        .orElseThrow(
            () ->
                new Refusal(
                    "There is no channel "
                        + Literals.quote(typed)
                        + ". "
                        + Spelling.suggest(
                            typed,
                            Channel.all(turn).stream()
                                .filter(this::sees)
                                .map(Channel::name)
                                .toList(),
                            "Type channel/all to list them.")));
  }

  /** Refuses unless this player may read what is said on a channel. */
  void mustBeAdmitted(Channel channel) {
    turn.require(
        !channel.inCharacter() || subject.character() != null,
        channel.name() + " is for characters. To play, type ic.");
    turn.require(
        !tuning().bans().contains(channel.id()), "You are banned from " + channel.name() + ".");
    turn.require(
        may(Channel.LISTEN, channel),
        "The lock on " + channel.name() + " does not let you listen.");
  }

  void mustBeSubscribed(Channel channel) {
    mustBeAdmitted(channel);
    turn.require(
        isSubscribed(channel),
        "You are not on " + channel.name() + ". To join it, type: channel/sub " + channel.name());
  }

  /**
   * The identity under which this player speaks on a channel: their character's or their account's.
   */
  Speaker on(Channel channel) {
    return channel.inCharacter()
        ? new Speaker(turn.actor().name(), account().id(), null)
        : Speaker.of(account());
  }
}
