package io.wispmud.engine.rows;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.store.Key;

/** Names one row and its type. */
@PluginApi
public record Ref<T>(RowType<T> type, Key key) {}
