package io.wispmud.engine.protocol;

/** The far end of a socket: the host's id for the connection, never reused, and its IP address. */
public record Peer(String connection, String address) {}
