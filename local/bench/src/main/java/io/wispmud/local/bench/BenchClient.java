package io.wispmud.local.bench;

import static java.util.Objects.requireNonNull;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufHolder;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.wispmud.engine.rows.Json;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A benchmark player's connection, with at most one command awaiting a reply. It is used only on
 * its event loop.
 */
abstract class BenchClient extends SimpleChannelInboundHandler<Object> {
  private static final int MOST_DESCRIBED = 600;

  private final CompletableFuture<BenchClient> ready = new CompletableFuture<>();
  private @Nullable Channel channel;
  private @Nullable Consumer<Boolean> waiting;
  private @Nullable Consumer<String> overhearing;
  private CommandSequence.Line line = new CommandSequence.Line("", "");

  private final StringBuilder heard = new StringBuilder();

  /** Completes once lines can be typed. */
  final CompletableFuture<BenchClient> open(EventLoopGroup loop, InetSocketAddress address) {
    var unused =
        new Bootstrap()
            .group(loop)
            .channel(NioSocketChannel.class)
            .option(ChannelOption.TCP_NODELAY, true)
            .handler(
                new ChannelInitializer<Channel>() {
                  @Override
                  protected void initChannel(Channel opened) {
                    channel = opened;
                    opened
                        .pipeline()
                        .addLast(codecs(address).toArray(ChannelHandler[]::new))
                        .addLast(BenchClient.this);
                  }
                })
            .connect(address)
            .addListener(
                done -> {
                  if (!done.isSuccess()) {
                    ready.completeExceptionally(done.cause());
                  }
                });
    return ready;
  }

  /** {@code answered} is told whether the reply was the right one. */
  final void type(CommandSequence.Line next, Consumer<Boolean> answered) {
    line = next;
    heard.setLength(0);
    waiting = answered;
    var unused = requireNonNull(channel).writeAndFlush(encode(line.text()));
  }

  /** Describes the expected and actual replies to the current command, for an error message. */
  final String describe() {
    return "%s should have shown %s, and got %s"
        .formatted(line.text(), line.proof(), Json.write(heard.toString()));
  }

  /** Passes all incoming text to the listener, whether or not it is a reply. */
  final void overhear(Consumer<String> listener) {
    overhearing = listener;
  }

  @Override
  public final void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    ready.completeExceptionally(cause);
    var unused = context.close();
  }

  @Override
  protected final void channelRead0(ChannelHandlerContext context, Object message) {
    if (waiting != null || overhearing != null || !ready.isDone()) {
      String text =
          (message instanceof ByteBufHolder frame ? frame.content() : (ByteBuf) message)
              .toString(StandardCharsets.ISO_8859_1);
      if (overhearing != null) {
        overhearing.accept(text);
      }
      heard.append(text, 0, Math.min(text.length(), MOST_DESCRIBED - heard.length()));
      read(text, line.proof());
    }
  }

  final void answer(boolean right) {
    Consumer<Boolean> answered = waiting;
    waiting = null;
    if (answered != null) {
      answered.accept(right);
    }
  }

  final boolean isReady() {
    return ready.isDone();
  }

  final void becomeReady() {
    ready.complete(this);
  }

  abstract List<ChannelHandler> codecs(InetSocketAddress address);

  abstract Object encode(String line);

  abstract void read(String text, String proof);
}
