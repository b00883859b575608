package io.wispmud.bridges.portal.supervisor;

import java.net.InetSocketAddress;

/**
 * The address of an Intermud-3 router or an Intermud-2 peer, written in settings as NAME@HOST:PORT.
 */
public record PeerAddress(String name, String host, int port) {
  public static PeerAddress parse(String checked) {
    int at = checked.indexOf('@');
    int colon = checked.lastIndexOf(':');
    return new PeerAddress(
        checked.substring(0, at).strip(),
        checked.substring(at + 1, colon),
        Integer.parseInt(checked.substring(colon + 1).strip()));
  }

  /** Asks DNS. The result is unresolved if that fails. */
  public InetSocketAddress resolve() {
    return new InetSocketAddress(host, port);
  }
}
