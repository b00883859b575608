/**
 * What the portal's network connections share: leases, reconnecting with back-off, rate limits, and
 * passing incoming messages to the game.
 */
@NullMarked
package io.wispmud.bridges.portal.supervisor;

import org.jspecify.annotations.NullMarked;
