package io.wispmud.bridges.portal.telnet;

import io.wispmud.bridges.portal.uplink.WebSocketDialler;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * What the portal gives every telnet session.
 *
 * @param game opens WebSockets to the game
 * @param key the portal key, with which the game trusts the player addresses that the portal
 *     reports
 * @param sounds the address of the game's sound files, with a slash at its end
 * @param status the game's variables for MSSP
 */
public record TelnetContext(
    WebSocketDialler game,
    String key,
    String sounds,
    Supplier<CompletableFuture<Map<String, String>>> status) {}
