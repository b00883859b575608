package io.wispmud.bridges.portal.i3;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.LengthFieldBasedFrameDecoder;
import io.netty.handler.codec.LengthFieldPrepender;
import io.wispmud.bridges.links.Setback;
import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.PeerAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The TCP connection to an Intermud-3 router. Each packet is preceded by its length in four bytes.
 */
final class I3RouterSocket extends SimpleChannelInboundHandler<ByteBuf> implements AutoCloseable {
  private static final int LONGEST_FRAME = 2_000_000;
  private static final int WRITING_SECONDS = 10;

  private final EventLoopGroup loop = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
  private final GameAccess game;
  private final Runnable opened;
  private final Consumer<I3Packet> received;
  private final Channel channel;

  /** Starts to connect. Both callbacks run on the supervisor's thread. */
  I3RouterSocket(
      PeerAddress address, GameAccess game, Runnable opened, Consumer<I3Packet> received) {
    this.game = game;
    this.opened = opened;
    this.received = received;
    channel =
        new Bootstrap()
            .group(loop)
            .channel(NioSocketChannel.class)
            .handler(
                new ChannelInitializer<SocketChannel>() {
                  @Override
                  protected void initChannel(SocketChannel made) {
                    made.pipeline()
                        .addLast(
                            new LengthFieldBasedFrameDecoder(LONGEST_FRAME, 0, 4, 0, 4),
                            new LengthFieldPrepender(4),
                            I3RouterSocket.this);
                  }
                })
            .connect(InetSocketAddress.createUnresolved(address.host(), address.port()))
            .channel();
    var unused = channel.closeFuture().addListener(closed -> game.fail(lost()));
  }

  /** Returns once the packet is on its way, or throws a {@link Setback}. */
  void send(I3Packet packet) {
    ChannelFuture written = channel.writeAndFlush(Unpooled.wrappedBuffer(packet.bytes()));
    if (!written.awaitUninterruptibly(WRITING_SECONDS, TimeUnit.SECONDS) || !written.isSuccess()) {
      game.fail(lost());
      throw lost();
    }
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    game.later(0, opened);
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, ByteBuf frame) {
    byte[] bytes = ByteBufUtil.getBytes(frame);
    game.later(bytes.length, () -> I3Packet.parse(bytes).ifPresent(received));
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    var unused = context.close();
  }

  @Override
  public void close() {
    var unused = loop.shutdownGracefully(0, 1, TimeUnit.SECONDS);
  }

  private static Setback lost() {
    return GameAccess.outage("The router cannot be reached, or has closed the connection.");
  }
}
