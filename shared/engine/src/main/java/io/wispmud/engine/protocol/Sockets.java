package io.wispmud.engine.protocol;

import io.wispmud.engine.api.PluginApi;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The port through which the engine writes to clients' connections. Each host implements it. */
@PluginApi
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

  /**
   * For a process that holds no connections: every parcel goes to {@code taker}, and none is gone.
   */
  static Sockets offline(Consumer<Parcel> taker) {
    return new Sockets() {
      @Override
      public Set<String> post(List<Parcel> parcels) {
        parcels.forEach(taker);
        return Set.of();
      }

      @Override
      public Set<String> gone(Collection<String> connections) {
        return Set.of();
      }
    };
  }
}
