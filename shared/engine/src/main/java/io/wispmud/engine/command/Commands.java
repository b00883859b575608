package io.wispmud.engine.command;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Settings;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Every command of the game. One that a caller may not use is, for them, not there. */
@PluginApi
public final class Commands {
  private final List<Entry> entries;
  private final Map<String, List<Entry>> byName;
  private final Predicate<Entry> shown;

  /** A command, the heading under which help lists it, and whether its feature is switched on. */
  public record Entry(Command command, Spec spec, String group, Predicate<Settings> enabled) {}

  public Commands() {
    this(new ArrayList<>(), new HashMap<>(), entry -> true);
  }

  private Commands(List<Entry> entries, Map<String, List<Entry>> byName, Predicate<Entry> shown) {
    this.entries = entries;
    this.byName = byName;
    this.shown = shown;
  }

  /** Those of the features that are switched on. */
  public Commands in(Turn turn) {
    return new Commands(entries, byName, entry -> entry.enabled.test(turn.settings()));
  }

  public void add(Command command, String group, Predicate<Settings> enabled) {
    Entry entry = new Entry(command, command.spec(), group, enabled);
    for (String name :
        Stream.concat(Stream.of(entry.spec().name()), entry.spec().aliases().stream()).toList()) {
      // One name may mean two things only if nobody can use both, as with create.
      for (Optional<Rank> caller : List.of(Optional.<Rank>empty(), Optional.of(Rank.OWNER))) {
        if (entry.spec().isOpenTo(caller) && find(name, caller).isPresent()) {
          throw new IllegalArgumentException("two commands are called " + name);
        }
      }
      byName.computeIfAbsent(name, first -> new ArrayList<>()).add(entry);
    }
    entries.add(entry);
  }

  /**
   * Takes away the command that has a name in the game, or else before login, with all its aliases.
   */
  public Command remove(String name) {
    Entry entry =
        find(name, Optional.of(Rank.OWNER))
            .or(() -> find(name, Optional.empty()))
            .orElseThrow(() -> new IllegalArgumentException("no command is called " + name));
    entries.remove(entry);
    byName.values().forEach(alike -> alike.remove(entry));
    byName.values().removeIf(List::isEmpty);
    return entry.command();
  }

  /** The commands for a rank, or for before login, in the order in which they were added. */
  public List<Entry> openTo(Optional<Rank> caller) {
    return entries.stream()
        .filter(entry -> entry.spec().isOpenTo(caller) && shown.test(entry))
        .toList();
  }

  public Optional<Entry> find(String name, Optional<Rank> caller) {
    String typed = name.toLowerCase(Locale.ROOT);
    int slash = typed.indexOf('/');
    // An alias of a family's first word serves the whole family: chan/sub is channel/sub.
    return named(typed, caller)
        .or(
            () ->
                slash < 1
                    ? Optional.empty()
                    : named(typed.substring(0, slash), caller)
                        .flatMap(
                            head -> named(head.spec().name() + typed.substring(slash), caller)));
  }

  /**
   * Where a player's command and a builder's share a word, an @ or the rest of the line decides.
   */
  Optional<Entry> meant(Invocation call, boolean marked, Optional<Rank> caller) {
    String staff = "@" + call.name();
    if (marked && byName.containsKey(staff)) {
      return named(staff, caller);
    }
    return named(staff, caller)
        .filter(entry -> !call.switches().isEmpty() || entry.spec().claims(call.rest()))
        .or(() -> find(call.name(), caller).filter(entry -> entry.spec().claims(call.rest())));
  }

  private Optional<Entry> named(String name, Optional<Rank> caller) {
    return byName.getOrDefault(name, List.of()).stream()
        .filter(entry -> entry.spec().isOpenTo(caller) && shown.test(entry))
        .findFirst();
  }

  /**
   * The commands that go on from a word: {@code chatter/add} and the rest for "chatter", and
   * {@code @open} for "open".
   */
  public List<Entry> family(String word, Optional<Rank> caller) {
    String head = word.toLowerCase(Locale.ROOT);
    return openTo(caller).stream()
        .filter(
            entry ->
                entry.spec().name().equals("@" + head)
                    || entry.spec().name().startsWith(head + "/")
                    || entry.spec().name().startsWith(head + " "))
        .toList();
  }

  /** Whether this word alone is a whole command, for anyone in the game. */
  public boolean isWholeCommand(String word) {
    return find(word, Optional.of(Rank.OWNER))
        .filter(entry -> entry.spec().worksAlone())
        .isPresent();
  }
}
