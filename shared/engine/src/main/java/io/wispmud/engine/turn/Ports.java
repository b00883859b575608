package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.timers.Alarms;
import java.time.InstantSource;
import java.util.random.RandomGenerator;

/**
 * All that a host gives the engine.
 *
 * @param random makes tokens as well as dice, so a host gives a secure one
 */
@PluginApi
public record Ports(
    Store store, Sockets sockets, Alarms alarms, InstantSource clock, RandomGenerator random) {}
