package io.wispmud.bridges.portal.supervisor;

import io.wispmud.bridges.links.Line;
import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.networks.InterMudRequest;
import java.util.List;

/**
 * One connection to a network. Only its supervisor's thread calls these methods. An implementation
 * passes incoming messages to that thread with {@link GameAccess#later}, and reports a lost
 * connection with {@link GameAccess#fail}.
 */
public interface NetworkConnection extends AutoCloseable {
  boolean isLive();

  /**
   * Called repeatedly while the connection is live, to join or leave channels so that they match
   * the enabled links, and to do periodic work.
   */
  void attend(List<Link> enabled);

  /** Sends one line to a channel, or throws a {@link Setback}. */
  void send(String channel, Line line);

  /** Sends a player's request, or throws a {@link Setback}. */
  void ask(InterMudRequest request);

  @Override
  void close();
}
