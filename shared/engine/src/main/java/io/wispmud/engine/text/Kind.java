package io.wispmud.engine.text;

import com.fasterxml.jackson.annotation.JsonValue;
import io.wispmud.engine.api.PluginApi;
import java.util.Locale;

/** The category of a message to a player, by which clients style and filter it. */
@PluginApi
public enum Kind {
  /** Only for a line that was refused or not understood. */
  ERROR,
  ROOM,
  SAY,
  CHANNEL,
  /** A page, a whisper or news of mail. */
  PRIVATE,
  /** Something that someone did. */
  ACTION,
  COMBAT,
  QUEST,
  AMBIENT,
  /** The answer to a question about the game. */
  INFO,
  SYSTEM;

  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
