package io.wispmud.functions;

import io.wispmud.engine.Engine;
import io.wispmud.engine.protocol.Sockets;

/**
 * What a handler works with.
 *
 * @param gateway posts straight to connections, never through the queue
 */
record Wiring(Engine engine, Sockets gateway) {}
