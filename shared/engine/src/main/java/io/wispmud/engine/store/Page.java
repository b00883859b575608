package io.wispmud.engine.store;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of the rows of a partition, from {@link Store#list}. {@code next} is the cursor to list
 * after, or null once nothing is left.
 */
@PluginApi
public record Page(List<Row> rows, @Nullable String next) {}
