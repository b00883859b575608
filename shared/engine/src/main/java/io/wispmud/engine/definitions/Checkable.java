package io.wispmud.engine.definitions;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.Optional;

/**
 * A definition that can be inconsistent with other definitions. Checking a world or an area reports
 * its {@link #doubts} as warnings.
 */
@PluginApi
public interface Checkable {
  /** Returns a warning, as a whole sentence, for each inconsistency. */
  List<String> doubts(Neighbours others);

  /** The other definitions of a world. */
  interface Neighbours {
    <T> Optional<T> find(DefinitionType<T> type, String id);

    boolean isCommand(String word);
  }
}
