package io.wispmud.engine.things;

/** What the engine lets a thing do. */
public enum Nature {
  ITEM,
  /** An item that holds others. */
  CONTAINER,
  NPC
}
