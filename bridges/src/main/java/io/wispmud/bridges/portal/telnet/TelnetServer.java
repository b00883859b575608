package io.wispmud.bridges.portal.telnet;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.ChannelGroupFuture;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Listens for telnet, plain or in TLS. */
public final class TelnetServer implements AutoCloseable {
  private static final int MOST_UNREAD_BYTES = 1024 * 1024;
  private static final int MOST_FROM_ONE_ADDRESS = 30;
  private static final int MOST_CONNECTIONS = 5000;

  private final EventLoopGroup loops =
      new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
  private final ChannelGroup visits = new DefaultChannelGroup(loops.next());
  private final Map<InetAddress, Integer> counts = new HashMap<>();
  private final CompletableFuture<TelnetContext> entrance = new CompletableFuture<>();
  private final List<Channel> listeners = new ArrayList<>();

  /**
   * Binds a port, and returns the bound address. Connections are not accepted until {@link #open}.
   */
  public InetSocketAddress listen(InetSocketAddress address, Optional<TlsCertificate> tls)
      throws IOException {
    ChannelFuture bound =
        new ServerBootstrap()
            .group(loops)
            .channel(NioServerSocketChannel.class)
            .option(ChannelOption.AUTO_READ, false)
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(ChannelOption.SO_KEEPALIVE, true)
            .childOption(ChannelOption.ALLOW_HALF_CLOSURE, true)
            .childOption(
                ChannelOption.WRITE_BUFFER_WATER_MARK,
                new WriteBufferWaterMark(MOST_UNREAD_BYTES / 2, MOST_UNREAD_BYTES))
            .childHandler(
                new ChannelInitializer<SocketChannel>() {
                  @Override
                  protected void initChannel(SocketChannel channel) {
                    admit(channel, tls);
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      throw new IOException(bound.cause().getMessage(), bound.cause());
    }
    listeners.add(bound.channel());
    return (InetSocketAddress) bound.channel().localAddress();
  }

  public void open(TelnetContext through) {
    entrance.complete(through);
    listeners.forEach(listener -> listener.config().setAutoRead(true));
  }

  @Override
  public void close() {
    if (loops.isShuttingDown()) {
      return;
    }
    listeners.forEach(listener -> listener.close().awaitUninterruptibly());
    ChannelGroupFuture closed = visits.newCloseFuture();
    visits.forEach(
        visit ->
            visit
                .pipeline()
                .fireUserEventTriggered(
                    new TelnetSession.Farewell(
                        "The portal is closing. Connect again in a moment.")));
    closed.awaitUninterruptibly(3, TimeUnit.SECONDS);
    loops.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
  }

  /**
   * Sets up a new connection. {@code counts} needs no lock, because only the one event loop uses
   * it.
   */
  private void admit(SocketChannel channel, Optional<TlsCertificate> tls) {
    InetAddress from = channel.remoteAddress().getAddress();
    int open = counts.merge(from, 1, Integer::sum);
    var unused =
        channel
            .closeFuture()
            .addListener(
                closed ->
                    counts.computeIfPresent(from, (same, count) -> count == 1 ? null : count - 1));
    visits.add(channel);
    tls.ifPresent(
        certificate ->
            channel.pipeline().addLast(certificate.context().newHandler(channel.alloc())));
    channel
        .pipeline()
        .addLast(
            new TelnetSession(
                channel, from.getHostAddress().replaceFirst("%.*", ""), entrance.join()));
    if (visits.size() > MOST_CONNECTIONS
        || (open > MOST_FROM_ONE_ADDRESS && !from.isLoopbackAddress())) {
      channel
          .eventLoop()
          .execute(
              () ->
                  channel
                      .pipeline()
                      .fireUserEventTriggered(
                          new TelnetSession.Farewell(
                              "There are too many connections, in all or from your address.")));
    }
  }
}
