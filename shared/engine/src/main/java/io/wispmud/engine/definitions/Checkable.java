package io.wispmud.engine.definitions;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.Optional;

/**
 * A definition that can be amiss by what others say. The checks of a world and of an area warn of
 * that.
 */
@PluginApi
public interface Checkable {
  /** Each is a sentence. */
  List<String> doubts(Neighbours others);

  /** The other definitions of a world. */
  interface Neighbours {
    <T> Optional<T> find(DefinitionType<T> type, String id);

    boolean isCommand(String word);
  }
}
