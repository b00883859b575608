package io.wispmud.local.bench;

import io.netty.channel.EventLoopGroup;
import java.util.concurrent.CompletableFuture;

/** A running game server that is being benchmarked, with a {@link BenchWorld} loaded. */
interface BenchedServer extends AutoCloseable {
  /** Completes once that player is in the world. */
  CompletableFuture<BenchClient> enter(EventLoopGroup loop, int player);

  @Override
  void close();
}
