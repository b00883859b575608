package io.wispmud.engine.desk;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;
import java.util.function.BiFunction;

/**
 * A paged list that the web admin can request by name. Add one with {@code Registry.report}.
 *
 * @param rank the lowest rank that may read it; use that of the command that shows the same data
 * @param page reads one page
 */
@PluginApi
public record Report(String name, Rank rank, BiFunction<Turn, Query, Folio> page) {}
