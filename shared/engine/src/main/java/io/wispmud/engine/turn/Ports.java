package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.timers.Alarms;
import java.time.InstantSource;
import java.util.random.RandomGenerator;

/**
 * The engine's connections to the outside, which each host supplies.
 *
 * @param random used for session tokens as well as dice, so it must be cryptographically secure
 */
@PluginApi
public record Ports(
    Store store, Sockets sockets, Alarms alarms, InstantSource clock, RandomGenerator random) {}
