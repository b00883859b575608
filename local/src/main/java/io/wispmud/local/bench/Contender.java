package io.wispmud.local.bench;

import io.netty.channel.EventLoopGroup;
import java.util.concurrent.CompletableFuture;

/** A running game server that is being benchmarked, with a {@link Venue} loaded. */
interface Contender extends AutoCloseable {
  /** Completes once that player is in the world. */
  CompletableFuture<Wire> enter(EventLoopGroup loop, int player);

  @Override
  void close();
}
