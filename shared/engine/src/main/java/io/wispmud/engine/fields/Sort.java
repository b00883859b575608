package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;

/** The kinds of object that a feature can add a {@link Field} to. */
@PluginApi
public enum Sort {
  WORLD,
  AREA,
  ROOM,
  EXIT,
  DETAIL,
  ITEM,
  NPC,
  CHARACTER
}
