package io.wispmud.engine.rows;

import io.wispmud.engine.api.PluginApi;

/**
 * Marks a row's value type as one that is unchanged by being written to JSON and read back. The
 * process that wrote such a row can then reuse the object instead of decoding it.
 */
@PluginApi
public interface Exact {}
