/**
 * Keeps Discord's gateway open through JDA, in a long-running process. Lambda functions must not
 * use it.
 */
@NullMarked
package io.wispmud.bridges.gateway;

import org.jspecify.annotations.NullMarked;
