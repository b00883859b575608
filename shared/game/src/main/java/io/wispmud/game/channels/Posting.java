package io.wispmud.game.channels;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Published before a line from a player or a bridge is added to a channel. A listener may change
 * the text with {@link #reword}, block the line with {@link #withhold}, or take over posting it
 * with {@link #defer}. The server's notices do not publish it.
 *
 * <p>Use {@link #withhold} rather than throwing {@code Refusal}, which would also abort the turn of
 * a bridge that is relaying the line.
 */
@PluginApi
public final class Posting implements Changeable {
  private final Channel channel;
  private final Speaker speaker;
  private Words words;
  private @Nullable String objection;
  private boolean deferred;

  Posting(Channel channel, Speaker speaker, Words words) {
    this.channel = channel;
    this.speaker = speaker;
    this.words = words;
  }

  public Channel channel() {
    return channel;
  }

  public Speaker speaker() {
    return speaker;
  }

  public Words words() {
    return words;
  }

  /** Replaces the text that will be posted. A pose stays a pose. */
  public void reword(String text) {
    words = new Words(text, words.pose());
  }

  /**
   * Blocks the line. A player is refused with the reason, and a bridged line is silently dropped.
   */
  public void withhold(String reason) {
    objection = reason;
  }

  /**
   * Accepts a player's line without posting it, because the listener will post something in its
   * place. It has no effect on a bridged line.
   */
  public void defer() {
    deferred = true;
  }

  boolean isDeferred() {
    return deferred;
  }

  Optional<String> objection() {
    return Optional.ofNullable(objection);
  }
}
