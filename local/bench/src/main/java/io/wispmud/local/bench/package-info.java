/** Load tests over real sockets on loopback, of this game and of a peer. */
@NullMarked
package io.wispmud.local.bench;

import org.jspecify.annotations.NullMarked;
