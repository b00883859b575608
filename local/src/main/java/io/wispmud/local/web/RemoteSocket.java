package io.wispmud.local.web;

import java.net.URI;

/** Says that the game's socket is not on this server. */
record RemoteSocket(URI url) {}
