package io.wispmud.engine.protocol;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/** The port to clients' connections. */
public interface Sockets {
  /**
   * Sends every parcel before it returns, or hands it to something that will. The first parcel is
   * for whoever began the turn. One connection's failure does not affect another, and is not
   * thrown.
   *
   * @return the connections that turned out to be gone
   */
  Set<String> post(List<Parcel> parcels);

  /** Those of the connections that are known to be gone. */
  Set<String> gone(Collection<String> connections);
}
