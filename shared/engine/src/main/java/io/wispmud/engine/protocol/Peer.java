package io.wispmud.engine.protocol;

import io.wispmud.engine.api.PluginApi;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The client connection that a frame came from, as the host describes it.
 *
 * @param connection the host's id for the socket, never used again
 * @param address the client's IP address
 * @param heard when the frame reached the host, which may be well before its turn
 * @param terminal null unless the frame describes one
 */
@PluginApi
public record Peer(String connection, String address, Instant heard, @Nullable Terminal terminal) {
  public Peer(String connection, String address, Instant heard) {
    this(connection, address, heard, null);
  }

  public Peer at(@Nullable Terminal described) {
    return new Peer(connection, address, heard, described);
  }

  public Peer from(String other) {
    return new Peer(connection, other, heard, terminal);
  }
}
