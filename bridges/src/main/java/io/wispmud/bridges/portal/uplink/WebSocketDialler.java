package io.wispmud.bridges.portal.uplink;

/** Opens WebSockets. */
@FunctionalInterface
public interface WebSocketDialler {
  /**
   * Starts to connect, and returns at once. The listener is called later, in order, and last of all
   * with {@code closed}.
   */
  Socket dial(Listener listener);

  /** One WebSocket. Neither call blocks or throws. */
  interface Socket {
    void send(String frame);

    void close();
  }

  /** What a socket reports. */
  interface Listener {
    void opened();

    void received(String frame);

    /** {@code code} is 0 if the other side gave none. */
    void closed(int code);
  }
}
