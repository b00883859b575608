/**
 * The settings, commands and stored rows of the networks that the portal connects to. This package
 * opens no socket, and is part of the Lambda artifact.
 */
@NullMarked
package io.wispmud.bridges.networks;

import org.jspecify.annotations.NullMarked;
