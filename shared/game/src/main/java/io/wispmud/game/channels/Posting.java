package io.wispmud.game.channels;

import io.wispmud.engine.events.Event;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Someone's line is about to go onto a channel. A feature may reword it, or withhold it from all.
 */
public final class Posting implements Event {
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

  public void reword(String text) {
    words = new Words(text, words.pose());
  }

  /** A player is refused with the reason. A bridged line is passed over. */
  public void withhold(String reason) {
    objection = reason;
  }

  /** The player's line is accepted and not posted, since the feature will post something for it. */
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
