package io.wispmud.engine;

/**
 * A feature that comes with WispMUD, as opposed to a plugin's. It must state its name, because
 * plugins use that name in {@link Feature#replaces} and {@link Registry#deafen}, and so it may not
 * change when the class is renamed.
 */
public interface BuiltInFeature extends Feature {
  @Override
  String name();
}
