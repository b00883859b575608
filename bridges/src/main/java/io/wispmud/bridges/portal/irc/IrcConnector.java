package io.wispmud.bridges.portal.irc;

/** Starts an IRC client's connection. Tests give one that refuses any host but loopback. */
@FunctionalInterface
public interface IrcConnector {
  IrcConnector ANY_HOST = (host, dial) -> dial.run();

  /** Runs {@code dial}, which looks up {@code host} and connects to it, or throws instead. */
  void connect(String host, Runnable dial);
}
