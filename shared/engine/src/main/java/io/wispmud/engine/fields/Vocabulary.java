package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.text.Prose;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The fields, verbs and definition types that the features have declared, and the parsers of locks
 * and texts, as a {@link Format} needs them. {@code Lexicon} implements it.
 */
@PluginApi
public interface Vocabulary {
  List<Field<?>> fields(Sort sort);

  /** The verbs of actions, each with the format of what follows it. */
  SortedMap<String, Format<String>> verbs();

  /** Whether a word is a command that any character has. */
  boolean isCommand(String word);

  /** Reads a condition, or refuses it. */
  Condition condition(String text);

  /** Reads locks of these types, or refuses them. */
  Locks locks(String text, List<String> types);

  /** Reads a builder's text, or refuses it. */
  default Prose prose(@Nullable String author, String text) {
    return new Prose(text, author).checked(this::condition);
  }

  /** The type of any section, by its name. */
  Optional<DefinitionType<?>> type(String name);
}
