/** The HTTP server, on Micronaut: the web client's files, config.json, and the socket. */
@NullMarked
package io.wispmud.local.web;

import org.jspecify.annotations.NullMarked;
