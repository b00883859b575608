/** A deployed game, as the operator's machine reaches it: its stack, and the CDK's tools. */
@NullMarked
package io.wispmud.local.cloud;

import org.jspecify.annotations.NullMarked;
