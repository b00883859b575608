package io.wispmud.engine.protocol;

import java.time.Instant;

/**
 * Where a frame came from.
 *
 * @param connection the host's id for the socket, never used again
 * @param address the client's IP address
 * @param heard when the frame reached the host, which may be well before its turn
 */
public record Peer(String connection, String address, Instant heard) {}
