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

  /**
   * Reports an invalid value. A file records the problem and goes on reading; a typed command is
   * refused.
   */
  void problem(int line, String fault);

  /**
   * The id of the definition that is meant, or a refusal. A bare name is tried in the area first.
   */
  String resolve(DefinitionType<?> type, String area, String name);

  /**
   * Warns of something that is allowed but is probably a mistake. This does nothing for a typed
   * command, which has to warn in its own reply.
   */
  default void doubt(int line, String warning) {}

  /**
   * Reports a possible id in a condition or an attribute. An unknown id is harmless there, so a
   * file only warns of it.
   */
  default void mention(int line, String id) {}

  /**
   * Reads a file that a value names, beside the one that names it, or refuses.
   *
   * @return its text, and a source whose problems are that file's
   */
  default Yaml include(String area, String name) {
    throw new Refusal("Only a world file can name another file. Give the text itself.");
  }

  /** Whether actions from this source may give characters tags and attributes of a category. */
  boolean mayMark(String category);
}
