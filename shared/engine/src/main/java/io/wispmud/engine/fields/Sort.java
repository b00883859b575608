package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;

/** What a field can belong to. */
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
