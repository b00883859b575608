package io.wispmud.engine.protocol;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.Preferences;

/**
 * What a text client has reported about its screen. It applies wherever the account has not set an
 * option of its own.
 *
 * @param columns 0 if they are not known
 */
@PluginApi
public record Terminal(int columns, boolean screenReader) {
  public Terminal {
    columns = columns <= 0 ? 0 : Math.max(30, Math.min(300, columns));
  }

  public Preferences under(Preferences chosen) {
    return chosen
        .withWidth(chosen.width() == 0 ? columns : chosen.width())
        .withScreenReader(chosen.screenReader() || screenReader);
  }
}
