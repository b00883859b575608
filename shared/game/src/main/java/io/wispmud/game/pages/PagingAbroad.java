package io.wispmud.game.pages;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Published when a player pages {@code name@game}, someone in another game, before anything is
 * sent. A listener that sends the page calls {@link #take}, and one that finds it invalid throws
 * {@code Refusal}. If no listener takes it, the command is refused.
 */
@PluginApi
public final class PagingAbroad implements Refusable, Changeable {
  private final String name;
  private final String rest;
  private @Nullable Taken taken;

  record Taken(Speaker to, Words words) {}

  PagingAbroad(String name, String rest) {
    this.name = name;
    this.rest = rest;
  }

  /** The recipient's name, as typed before the {@code @}. */
  public String name() {
    return name;
  }

  /**
   * All that follows the {@code @}. Only a bridge knows where the game's name ends and the message
   * begins.
   */
  public String rest() {
    return rest;
  }

  /**
   * Reports that this listener sends the page. The arguments go into the sender's own copy.
   *
   * @param to the recipient in the other game
   * @param words the message, without the game's name
   */
  public void take(Speaker to, Words words) {
    taken = new Taken(to, words);
  }

  Optional<Taken> taken() {
    return Optional.ofNullable(taken);
  }
}
