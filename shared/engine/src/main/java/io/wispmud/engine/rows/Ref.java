package io.wispmud.engine.rows;

import io.wispmud.engine.store.Key;

/** Names one row and its type. */
public record Ref<T>(RowType<T> type, Key key) {}
