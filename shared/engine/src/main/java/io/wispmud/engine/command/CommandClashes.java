package io.wispmud.engine.command;

import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a game's own words, or its plugins' commands, hide a built-in command's later name
 * (see {@link Commands}), and keeps anyone below an Admin from adding such a word.
 */
public final class CommandClashes {
  private final Commands commands;
  private final List<Source> sources = new ArrayList<>();

  /** One kind of word with which a line can begin, and how to find those of a definition. */
  private record Source(String noun, Function<Object, Stream<String>> words) {}

  /** One definition's use of a word that begins a later name. */
  private record Use(String noun, String word) {}

  public CommandClashes(Commands commands) {
    this.commands = commands;
  }

  /** Declares the words by which a line can name a definition of one type, such as a channel. */
  public <T> void addNames(String noun, Class<T> type, Function<T, Stream<String>> words) {
    sources.add(
        new Source(
            noun,
            definition ->
                type.isInstance(definition) ? words.apply(type.cast(definition)) : Stream.empty()));
  }

  /** Declares the words that a field of areas, rooms, exits, items or NPCs makes into commands. */
  public <T> void addField(String noun, Field<T> field, Function<T, Stream<String>> words) {
    sources.add(
        new Source(
            noun,
            definition ->
                traitsIn(definition).flatMap(traits -> traits.own(field).stream()).flatMap(words)));
  }

  /** The listener that refuses an edit which would newly hide a command. */
  public void guard(Turn turn, Redefined edit) {
    if (edit.loading() || commands.laterNames().isEmpty()) {
      return;
    }
    List<Use> before = usesIn(edit.old());
    for (Use use : usesIn(edit.current())) {
      turn.require(
          before.contains(use)
              || turn.author().map(author -> turn.caller().rights().isAdmin()).orElse(true),
          Literals.quote(use.word())
              + " is a command, which that "
              + use.noun()
              + " would hide. Choose another word.");
    }
  }

  /** Tells an operator, in a sentence each, which of some definitions hide a command. */
  public List<String> in(Collection<Blueprint<?>> definitions) {
    return definitions.stream()
        .flatMap(
            definition ->
                usesIn(definition.value()).stream()
                    .map(
                        use ->
                            sentence(
                                "The "
                                    + use.noun()
                                    + " "
                                    + Literals.quote(use.word())
                                    + (use.noun().equals(definition.section().noun())
                                        ? ""
                                        : " of the " + definition.label()),
                                use.word())))
        .toList();
  }

  /** Tells an operator, in a sentence each, which of the plugins' commands hide a built-in one. */
  public List<String> ofPlugins() {
    return commands.laterNames().stream()
        .flatMap(
            name ->
                Stream.of(Optional.of(Rank.OWNER), Optional.<Rank>empty())
                    .flatMap(rank -> CommandMatch.find(commands, name, rank).stream())
                    .filter(match -> !commands.isBuiltIn(match.entry()))
                    .limit(1)
                    .map(
                        match ->
                            sentence(
                                "A plugin's command " + Literals.quote(match.spec().name()), name)))
        .toList();
  }

  private static String sentence(String what, String name) {
    return what
        + " comes before a built-in command of that name. Players reach the built-in one as "
        + CommandMatch.BUILT_IN
        + name
        + ".";
  }

  private List<Use> usesIn(@Nullable Object definition) {
    return definition == null
        ? List.of()
        : sources.stream()
            .flatMap(
                source ->
                    source
                        .words()
                        .apply(definition)
                        .map(words -> new Use(source.noun(), firstWord(words))))
            .filter(use -> hidesCommand(use.word()))
            .distinct()
            .toList();
  }

  private boolean hidesCommand(String word) {
    return commands.laterNames().stream().anyMatch(name -> firstWord(name).equals(word))
        && commands.established().find(word, Optional.of(Rank.OWNER)).isEmpty();
  }

  private static String firstWord(String words) {
    return Literals.fold(words).replaceFirst("^@", "").split("[ /]", 2)[0];
  }

  private static Stream<Traits> traitsIn(Object definition) {
    if (definition instanceof Room room) {
      return Stream.concat(Stream.of(room.traits()), room.exits().stream().map(Exit::traits));
    }
    if (definition instanceof Prototype prototype) {
      return Stream.of(prototype.traits());
    }
    return definition instanceof Area area ? Stream.of(area.traits()) : Stream.empty();
  }
}
