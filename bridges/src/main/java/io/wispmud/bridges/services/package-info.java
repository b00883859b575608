/** Clients of the services that speak plain HTTP: OpenAI-compatible models, and Giphy. */
@NullMarked
package io.wispmud.bridges.services;

import org.jspecify.annotations.NullMarked;
