package io.wispmud.local.web;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.concurrent.TimeUnit;

/**
 * Pauses briefly between accepting connections. Handshakes run on the same Netty threads as
 * players' traffic, so hundreds at once would delay it.
 */
final class AcceptLimiter extends ChannelInboundHandlerAdapter {
  private static final int MILLIS_APART = 3;

  /** Adds a limiter to the listening channel, unless it already has one. */
  static synchronized void fitTo(Channel listener) {
    if (listener.pipeline().get(AcceptLimiter.class) == null) {
      listener.pipeline().addFirst(new AcceptLimiter());
    }
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object connection) {
    context.channel().config().setAutoRead(false);
    var unused =
        context
            .executor()
            .schedule(
                () -> context.channel().config().setAutoRead(true),
                MILLIS_APART,
                TimeUnit.MILLISECONDS);
    context.fireChannelRead(connection);
  }
}
