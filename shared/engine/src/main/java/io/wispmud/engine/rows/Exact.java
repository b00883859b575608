package io.wispmud.engine.rows;

import io.wispmud.engine.api.PluginApi;

/**
 * A row's value that reads back as it was written, and so need not be decoded by the process that
 * wrote it.
 */
@PluginApi
public interface Exact {}
