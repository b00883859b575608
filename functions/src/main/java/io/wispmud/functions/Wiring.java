package io.wispmud.functions;

import io.wispmud.engine.Engine;
import io.wispmud.engine.protocol.Sockets;

/**
 * The engine and the sockets that a Lambda handler uses.
 *
 * @param gateway posts straight to connections, never through the queue
 */
record Wiring(Engine engine, Sockets gateway) {}
