package io.wispmud.game.channels;

import io.wispmud.engine.turn.Profile;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One account's channel subscriptions, bans and aliases, stored as differences from the defaults.
 *
 * @param stances subscription states by channel id; for an in-character channel, the key adds a
 *     slash and the character's id
 * @param bans the ids of channels that the account may not join, with any character
 * @param aliases channel ids by the account's personal aliases
 * @param silenced the channel names and aliases that this account has turned off as shortcuts
 */
record ChannelChoices(
    Map<String, Stance> stances,
    Set<String> bans,
    Map<String, String> aliases,
    Set<String> silenced) {
  static final Profile<ChannelChoices> PROFILE =
      new Profile<>(
          "tuning",
          ChannelChoices.class,
          new ChannelChoices(Map.of(), Set.of(), Map.of(), Set.of()));

  enum Stance {
    JOINED,
    MUTED,
    LEFT
  }

  Stance stance(Channel channel, @Nullable String character) {
    return (bans.contains(channel.id()) || (channel.inCharacter() && character == null))
        ? Stance.LEFT
        : stances.getOrDefault(
            key(channel, character), channel.automatic() ? Stance.JOINED : Stance.LEFT);
  }

  ChannelChoices with(Channel channel, @Nullable String character, Stance stance) {
    ChannelChoices next = copy();
    channel.words().forEach(next.aliases::remove);
    next.stances.put(key(channel, character), stance);
    return next;
  }

  /**
   * A copy in which the account and all its characters have left a channel, and its aliases are
   * dropped.
   */
  ChannelChoices booted(Channel channel, List<String> characters) {
    ChannelChoices next = unaliased(channel);
    (channel.inCharacter() ? characters : List.of(""))
        .forEach(character -> next.stances.put(key(channel, character), Stance.LEFT));
    return next;
  }

  ChannelChoices unaliased(Channel channel) {
    ChannelChoices next = copy();
    next.aliases.values().removeIf(channel.id()::equals);
    channel.words().forEach(next.silenced::remove);
    return next;
  }

  ChannelChoices banned(Channel channel, boolean banned) {
    ChannelChoices next = copy();
    if (banned) {
      next.bans.add(channel.id());
    } else {
      next.bans.remove(channel.id());
    }
    return next;
  }

  ChannelChoices aliased(String word, Channel channel) {
    ChannelChoices next = copy();
    next.silenced.remove(word);
    if (!channel.words().contains(word)) {
      next.aliases.put(word, channel.id());
    }
    return next;
  }

  ChannelChoices without(String word) {
    ChannelChoices next = copy();
    if (next.aliases.remove(word) == null) {
      next.silenced.add(word);
    }
    return next;
  }

  /** Forgets channels that have been destroyed. */
  ChannelChoices within(List<Channel> channels) {
    Set<String> ids = channels.stream().map(Channel::id).collect(Collectors.toSet());
    ChannelChoices next = copy();
    next.stances.keySet().removeIf(key -> !ids.contains(key.split("/", 2)[0]));
    next.bans.retainAll(ids);
    next.aliases.values().retainAll(ids);
    next.silenced.retainAll(
        channels.stream().flatMap(channel -> channel.words().stream()).toList());
    return next;
  }

  private ChannelChoices copy() {
    return new ChannelChoices(
        new TreeMap<>(stances),
        new TreeSet<>(bans),
        new TreeMap<>(aliases),
        new TreeSet<>(silenced));
  }

  private static String key(Channel channel, @Nullable String character) {
    return channel.inCharacter() ? channel.id() + "/" + character : channel.id();
  }
}
