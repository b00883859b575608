package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;

/**
 * The callback through which {@link World} reports each thing that is made or destroyed. The engine
 * implements it to publish {@code Created} and {@code Destroyed}; a feature listens for those
 * instead.
 */
@PluginApi
public interface Witness {
  void created(Portable thing);

  void destroyed(Portable thing);
}
