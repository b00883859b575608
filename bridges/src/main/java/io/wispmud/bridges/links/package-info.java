/** The API that all bridges share: channel links, their failures, and sending posts in order. */
@NullMarked
package io.wispmud.bridges.links;

import org.jspecify.annotations.NullMarked;
