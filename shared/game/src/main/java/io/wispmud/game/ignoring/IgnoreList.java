package io.wispmud.game.ignoring;

import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.turn.Profile;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An account's ignore list. */
record IgnoreList(List<Entry> entries) {
  static final Profile<IgnoreList> PROFILE =
      new Profile<>("ignored", IgnoreList.class, new IgnoreList(List.of()));

  private static final Pattern MARKED = Pattern.compile("\\((\\w+)\\) *(.+)");
  private static final Pattern SUFFIXED = Pattern.compile("(.+)@(\\w+)");

  /**
   * One ignored name. It covers a player and that name on every bridge, or the name on one network.
   *
   * @param account the id of the account that had the name when it was ignored; null if none had,
   *     or if a network was given
   * @param network the one network that it covers; empty for all
   */
  record Entry(String name, @Nullable String account, String network) {
    /**
     * Reads {@code Name}, {@code Name@Network}, or {@code (Network) Name} as a channel shows it.
     */
    static Entry parse(Turn turn, String typed) {
      Matcher marked = MARKED.matcher(typed);
      Matcher suffixed = SUFFIXED.matcher(typed);
      if (marked.matches()) {
        return new Entry(Names.check(marked.group(2)), null, Names.check(marked.group(1)));
      } else if (suffixed.matches()) {
        return new Entry(Names.check(suffixed.group(1)), null, Names.check(suffixed.group(2)));
      }
      return turn.accounts()
          .named(typed)
          .map(account -> new Entry(English.capitalise(typed), account.id(), ""))
          .orElseGet(() -> new Entry(Names.check(typed), null, ""));
    }

    boolean covers(Speaker speaker) {
      Speaker.Remote remote = speaker.remote();
      return (account != null && account.equals(speaker.account()))
          || (remote != null
              && (network.isEmpty() || network.equalsIgnoreCase(remote.network()))
              && Literals.fold(name).equals(Literals.fold(speaker.name())));
    }

    boolean isLike(Entry other) {
      return Literals.fold(label()).equals(Literals.fold(other.label()));
    }

    String label() {
      return network.isEmpty() ? name : name + "@" + network;
    }
  }

  IgnoreList without(Entry entry) {
    return new IgnoreList(entries.stream().filter(other -> !other.isLike(entry)).toList());
  }

  IgnoreList with(Entry entry) {
    return new IgnoreList(
        Stream.concat(without(entry).entries.stream(), Stream.of(entry)).toList());
  }
}
