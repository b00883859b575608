package io.wispmud.local.web;

import java.net.URI;

/**
 * A bean that holds the game's WebSocket URL when another server provides it. Its presence disables
 * {@link GameSocket}.
 */
record RemoteSocketUrl(URI url) {}
