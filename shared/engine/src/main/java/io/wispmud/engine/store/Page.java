package io.wispmud.engine.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Part of a partition. {@code next} is what to list after, or null once nothing is left. */
public record Page(List<Row> rows, @Nullable String next) {}
