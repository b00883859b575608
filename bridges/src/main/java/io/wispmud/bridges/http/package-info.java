/** What the bridges' HTTP and WebSocket clients share. */
@NullMarked
package io.wispmud.bridges.http;

import org.jspecify.annotations.NullMarked;
