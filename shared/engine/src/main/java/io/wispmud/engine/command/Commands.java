package io.wispmud.engine.command;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Settings;
import io.wispmud.engine.text.BundledText;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Every command of the game. One that a caller may not use is, for them, not there.
 *
 * <p>A built-in command's name that WispMUD 0.1 did not have is a <em>later name</em>. A game may
 * have its own use for that word, so it gives way to a plugin's command, and {@link Dispatcher}
 * offers the line to the game's channels, verbs, scripts, skills and socials first.
 */
@PluginApi
public final class Commands {
  private static final Set<String> ORIGINAL_NAMES =
      Set.copyOf(BundledText.lines(Commands.class, "original-commands.txt"));

  private final List<Entry> entries;
  private final Set<Entry> builtIn;
  private final Map<String, List<Entry>> byName;
  private final Map<String, List<Entry>> byLaterName;
  private final Predicate<Entry> shown;

  /** A command, the heading under which help lists it, and whether its feature is switched on. */
  public record Entry(Command command, Spec spec, String group, Predicate<Settings> enabled) {}

  public Commands() {
    this(new ArrayList<>(), new HashSet<>(), new HashMap<>(), new HashMap<>(), entry -> true);
  }

  private Commands(
      List<Entry> entries,
      Set<Entry> builtIn,
      Map<String, List<Entry>> byName,
      Map<String, List<Entry>> byLaterName,
      Predicate<Entry> shown) {
    this.entries = entries;
    this.builtIn = builtIn;
    this.byName = byName;
    this.byLaterName = byLaterName;
    this.shown = shown;
  }

  /** Those of the features that are switched on. */
  public Commands in(Turn turn) {
    return new Commands(
        entries, builtIn, byName, byLaterName, entry -> entry.enabled.test(turn.settings()));
  }

  /**
   * These commands as {@link #find} sees them without the later names: those that no game's own
   * word can hide.
   */
  @Internal
  public Commands established() {
    return new Commands(entries, builtIn, byName, Map.of(), shown);
  }

  /** These commands as {@link #find} sees them by their later names alone. */
  Commands later() {
    return new Commands(entries, builtIn, Map.of(), byLaterName, shown);
  }

  /** The later names, in alphabetical order. */
  @Internal
  public List<String> laterNames() {
    return byLaterName.keySet().stream().sorted().toList();
  }

  boolean hasLaterNames() {
    return !byLaterName.isEmpty();
  }

  boolean isBuiltIn(Entry entry) {
    return builtIn.contains(entry);
  }

  /** Adds a plugin's command. */
  public void add(Command command, String group, Predicate<Settings> enabled) {
    add(new Entry(command, command.spec(), group, enabled), name -> byName);
  }

  @Internal
  public void addBuiltIn(Command command, String group, Predicate<Settings> enabled) {
    Entry entry = new Entry(command, command.spec(), group, enabled);
    for (String name : namesOf(entry)) {
      later().requireFree(name, entry);
    }
    add(entry, name -> ORIGINAL_NAMES.contains(name) ? byName : byLaterName);
    builtIn.add(entry);
  }

  private void add(Entry entry, Function<String, Map<String, List<Entry>>> table) {
    for (String name : namesOf(entry)) {
      established().requireFree(name, entry);
      table.apply(name).computeIfAbsent(name, first -> new ArrayList<>()).add(entry);
    }
    entries.add(entry);
  }

  /** One name may mean two things only if nobody can use both, as with create. */
  private void requireFree(String name, Entry entry) {
    for (Optional<Rank> caller : List.of(Optional.<Rank>empty(), Optional.of(Rank.OWNER))) {
      if (entry.spec().isOpenTo(caller) && find(name, caller).isPresent()) {
        throw new IllegalArgumentException("two commands are called " + name);
      }
    }
  }

  private static List<String> namesOf(Entry entry) {
    return Stream.concat(Stream.of(entry.spec().name()), entry.spec().aliases().stream()).toList();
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
    for (Map<String, List<Entry>> table : List.of(byName, byLaterName)) {
      table.values().forEach(alike -> alike.remove(entry));
      table.values().removeIf(List::isEmpty);
    }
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
    if (marked && (byName.containsKey(staff) || byLaterName.containsKey(staff))) {
      return named(staff, caller);
    }
    return named(staff, caller)
        .filter(entry -> !call.switches().isEmpty() || entry.spec().claims(call.rest()))
        .or(() -> find(call.name(), caller).filter(entry -> entry.spec().claims(call.rest())));
  }

  private Optional<Entry> named(String name, Optional<Rank> caller) {
    return Stream.concat(
            byName.getOrDefault(name, List.of()).stream(),
            byLaterName.getOrDefault(name, List.of()).stream())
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
