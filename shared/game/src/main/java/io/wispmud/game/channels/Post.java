package io.wispmud.game.channels;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of a channel's log.
 *
 * @param number its place in the log, from 1
 * @param bridge the bridge that it came over, or null if a player typed it
 */
public record Post(
    long number, Instant at, String speaker, @Nullable String bridge, String words) {}
