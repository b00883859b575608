package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Where values are being read from: a world file, or a line that a builder has typed. */
@PluginApi
public interface Source {
  Vocabulary vocabulary();

  /** The account that typed it; null for a file. */
  @Nullable String author();

  /** A file notes the fault and reads on, and a command is refused. */
  void problem(int line, String fault);

  /**
   * The id of the definition that is meant, or a refusal. A bare name is tried in the area first.
   */
  String resolve(DefinitionType<?> type, String area, String name);

  /**
   * Notes something that is allowed, and is probably a slip. A command says that in its own reply.
   */
  default void doubt(int line, String warning) {}

  /** Hears of an id in a condition or an attribute, where one that leads nowhere does no harm. */
  default void mention(int line, String id) {}

  /**
   * Reads a file that a value names, beside the one that names it, or refuses.
   *
   * @return its text, and a source whose problems are that file's
   */
  default Yaml include(String area, String name) {
    throw new Refusal("Only a world file can name another file. Give the text itself.");
  }

  /** Whether its actions may give characters tags and attributes of a category. */
  boolean mayMark(String category);
}
