/**
 * The portal, which holds the long-lived sockets for telnet and for other networks. It has no game
 * state, and is not in the Lambda artifact.
 */
@NullMarked
package io.wispmud.bridges.portal;

import org.jspecify.annotations.NullMarked;
