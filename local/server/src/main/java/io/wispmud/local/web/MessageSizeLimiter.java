package io.wispmud.local.web;

import static java.util.Objects.requireNonNull;

import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/**
 * Limits the total size of a fragmented WebSocket message. Micronaut's own limit applies only to
 * each fragment.
 */
@Singleton
final class MessageSizeLimiter implements BeanCreatedEventListener<NettyServerCustomizer.Registry> {
  @Override
  public NettyServerCustomizer.Registry onCreated(
      BeanCreatedEvent<NettyServerCustomizer.Registry> event) {
    event.getBean().register(new Bounding(null));
    return event.getBean();
  }

  private record Bounding(@Nullable Channel channel) implements NettyServerCustomizer {
    @Override
    public NettyServerCustomizer specializeForChannel(Channel other, ChannelRole role) {
      return new Bounding(other);
    }

    @Override
    public void onStreamPipelineBuilt() {
      requireNonNull(channel)
          .pipeline()
          .addAfter(
              ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC,
              "whole-messages",
              new WebSocketFrameAggregator(GameSocket.MOST_READ));
    }
  }
}
