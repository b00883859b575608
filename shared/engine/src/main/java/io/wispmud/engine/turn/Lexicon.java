package io.wispmud.engine.turn;

import io.wispmud.engine.access.LockFunctions;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Vocabulary;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.things.Terrain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The registry of everything that builders can use in world files and building commands: the
 * sections, fields, action verbs, script functions and lock functions of every feature. Get it from
 * {@code turn.lexicon()}.
 */
@PluginApi
public final class Lexicon implements Vocabulary {
  private final LockFunctions lockFunctions = new LockFunctions();
  private final List<Section<?>> sections =
      new ArrayList<>(
          List.of(
              Area.SECTION,
              Room.SECTION,
              Terrain.SECTION,
              Prototype.ITEMS,
              Prototype.NPCS,
              Setup.SECTION));
  private final Map<Sort, List<Field<?>>> fields = new EnumMap<>(Sort.class);
  private final Map<String, Verb> verbs = new HashMap<>();
  private final SortedMap<String, Format<String>> arguments = new TreeMap<>();

  private final Map<String, ScriptFunction<?>> functions = new HashMap<>();
  private final Predicate<String> commands;

  /** {@code commands} tells which words are commands that any character has. */
  public Lexicon(Predicate<String> commands) {
    this.commands = commands;
    CoreFields.declare(this);
  }

  public void add(Section<?> section) {
    sections.add(section);
    requireDistinctKeys();
  }

  public void add(Field<?> field, Sort... sorts) {
    for (Sort sort : sorts) {
      if (fields(sort).stream().anyMatch(other -> other.key().equals(field.key()))) {
        throw new IllegalArgumentException("two fields are called " + field.key());
      }
      fields.put(sort, Stream.concat(fields(sort).stream(), Stream.of(field)).toList());
    }
    requireDistinctKeys();
  }

  public void add(Verb verb) {
    if (verbs.putIfAbsent(verb.name(), verb) != null) {
      throw new IllegalArgumentException("two actions are called " + verb.name());
    }
    arguments.put(verb.name(), verb.argument());
  }

  public void add(ScriptFunction<?> function) {
    if (functions.putIfAbsent(function.name(), function) != null) {
      throw new IllegalArgumentException("two script functions are called " + function.name());
    }
  }

  public Optional<ScriptFunction<?>> function(String name) {
    return Optional.ofNullable(functions.get(name));
  }

  /** Takes a verb away, so that another can have its name. */
  public Verb removeVerb(String name) {
    arguments.remove(name);
    return Optional.ofNullable(verbs.remove(name))
        .orElseThrow(() -> new IllegalArgumentException("no action is called " + name));
  }

  /** Removes a script function, so that another can have its name. */
  public ScriptFunction<?> removeFunction(String name) {
    return Optional.ofNullable(functions.remove(name))
        .orElseThrow(() -> new IllegalArgumentException("no script function is called " + name));
  }

  public LockFunctions lockFunctions() {
    return lockFunctions;
  }

  public List<Section<?>> sections() {
    return Collections.unmodifiableList(sections);
  }

  /**
   * The section that holds a definition. One type can have several, as prototypes have items and
   * NPCs.
   */
  @SuppressWarnings("unchecked") // A section's type is its own.
  public <T> Optional<Section<T>> sectionOf(DefinitionType<T> type, T value) {
    return sections.stream()
        .filter(section -> section.type().equals(type))
        .map(section -> (Section<T>) section)
        .filter(section -> section.holds().test(value))
        .findFirst();
  }

  @Override
  public Optional<DefinitionType<?>> type(String name) {
    return sections.stream()
        .<DefinitionType<?>>map(Section::type)
        .filter(type -> type.name().equals(name))
        .findFirst();
  }

  @Override
  public List<Field<?>> fields(Sort sort) {
    return fields.getOrDefault(sort, List.of());
  }

  @Override
  public SortedMap<String, Format<String>> verbs() {
    return Collections.unmodifiableSortedMap(arguments);
  }

  @Override
  public boolean isCommand(String word) {
    return commands.test(word);
  }

  @Override
  public Condition condition(String text) {
    return lockFunctions.condition(text);
  }

  @Override
  public Locks locks(String text, List<String> types) {
    return lockFunctions.read(text, types);
  }

  Optional<Verb> verb(String name) {
    return Optional.ofNullable(verbs.get(name));
  }

  /**
   * An area's fields and the sections are keys of the same mapping in its file, so they must
   * differ.
   */
  private void requireDistinctKeys() {
    for (Field<?> field : fields(Sort.AREA)) {
      if (sections.stream().anyMatch(section -> section.key().equals(field.key()))) {
        throw new IllegalArgumentException(
            "an area's field and a section are called " + field.key());
      }
    }
  }
}
