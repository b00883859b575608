package io.wispmud.engine.modes;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Published when a player types {@code >I NAME} in the line editor, to find the text to insert. A
 * listener that has a text of that name, which the caller may read, passes it to {@link #supply}.
 */
@PluginApi
public final class Including implements Changeable {
  private final String name;
  private @Nullable String text;

  Including(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** Offers the text. If several listeners do, the first wins. */
  public void supply(String found) {
    text = text == null ? found : text;
  }

  Optional<String> text() {
    return Optional.ofNullable(text);
  }
}
