package io.wispmud.bridges.links;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * One line of chat that is to be sent to another network.
 *
 * @param speaker the name to show, or empty for a notice from the game itself
 * @param words what was said or posed
 */
@PluginApi
public record Line(String speaker, Words words) {

  /**
   * Makes a line. A speaker from another network is named as in "(IRC) Ann"; null gives a notice.
   */
  public static Line of(@Nullable Speaker speaker, Words words) {
    if (speaker == null) {
      return new Line("", words);
    }
    Speaker.Remote remote = speaker.remote();
    return new Line(
        remote == null ? speaker.name() : "(" + remote.network() + ") " + speaker.name(), words);
  }
}
