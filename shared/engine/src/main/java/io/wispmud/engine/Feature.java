package io.wispmud.engine;

/** One part of the game. It declares all that it adds here, and meets the others through events. */
public interface Feature {
  /** The heading under which help lists its commands. */
  String title();

  void register(Registry registry);
}
