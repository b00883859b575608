package io.wispmud.local.host;

import io.wispmud.bridges.portal.Portal;
import io.wispmud.engine.Engine;
import io.wispmud.engine.store.WholeStore;
import java.net.URI;

/** A way to serve a game from this machine. Players can connect only after {@link #open}. */
public interface Host {
  /** Returns an engine for the operator's turns, such as loading the world. */
  Engine engine();

  /** Returns the game's store, for an upgrade to scan. */
  WholeStore store();

  /** The URLs of an open game's web page and WebSocket. */
  record Opened(String page, URI socket) {}

  /** Starts to accept players' connections. */
  Opened open();

  /** Creates a portal for this game, in this process. Call it once the game is open. */
  Portal portal();
}
