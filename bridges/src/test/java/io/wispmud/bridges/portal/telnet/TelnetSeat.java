package io.wispmud.bridges.portal.telnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.embedded.EmbeddedChannel;
import io.wispmud.bridges.portal.uplink.WebSocketDialler;
import io.wispmud.engine.sessions.PortalKey;
import io.wispmud.engine.testing.Rig;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A telnet connection to a game, with no sockets and a fake clock. Strings here are bytes. */
public final class TelnetSeat {
  static final String KEY = "the key";
  public static final String ADDRESS = "198.51.100.7";

  final EmbeddedChannel channel = new EmbeddedChannel();
  final List<Socket> sockets = new ArrayList<>();
  boolean unreachable;
  private final Rig game;
  private final StringBuilder received = new StringBuilder();

  public TelnetSeat(Rig game) {
    this(game, KEY);
  }

  TelnetSeat(Rig game, String key) {
    this.game = game;
    game.run(turn -> PortalKey.keep(turn.rows(), KEY));
    channel.freezeTime();
    channel
        .pipeline()
        .addLast(
            new TelnetSession(
                channel,
                ADDRESS,
                new TelnetContext(
                    Socket::new,
                    key,
                    "https://play.example.org/sounds/",
                    () -> CompletableFuture.completedFuture(Map.of("PLAYERS", "3")))));
    channel.pipeline().fireChannelActive();
    pass(Duration.ofSeconds(1));
  }

  static String command(int... codes) {
    return "ÿ" + new String(codes, 0, codes.length);
  }

  static String sub(int option, String data) {
    return command(TelnetCodes.SB, option) + data + command(TelnetCodes.SE);
  }

  static String utf8(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** Returns what has arrived since the last call. */
  public String sends(String bytes) {
    if (channel.isOpen()) {
      channel.writeInbound(Unpooled.wrappedBuffer(bytes.getBytes(ISO_8859_1)));
    }
    return read();
  }

  /** Sends bytes, and throws any exception from the portal that Netty would otherwise only log. */
  public void sendsUnguarded(String bytes) {
    ChannelHandlerContext context = channel.pipeline().context(TelnetSession.class);
    ((TelnetSession) context.handler())
        .channelRead0(context, Unpooled.wrappedBuffer(bytes.getBytes(ISO_8859_1)));
    read();
  }

  String sendsByteByByte(String bytes) {
    return bytes
        .chars()
        .mapToObj(octet -> sends(Character.toString(octet)))
        .collect(Collectors.joining());
  }

  public String types(String line) {
    game.skip(Duration.ofSeconds(1));
    return sends(line + "\r\n");
  }

  String read() {
    settle();
    String all = received.toString();
    received.setLength(0);
    return all;
  }

  public void pass(Duration time) {
    for (long second = 0; second < time.toSeconds(); second++) {
      channel.advanceTimeBy(1, TimeUnit.SECONDS);
      settle();
    }
  }

  public void close() {
    channel.finishAndReleaseAll();
  }

  Socket socket() {
    return sockets.get(sockets.size() - 1);
  }

  private void settle() {
    do {
      channel.runPendingTasks();
    } while (List.copyOf(sockets).stream().anyMatch(Socket::deliver));
    for (ByteBuf bytes = channel.readOutbound(); bytes != null; bytes = channel.readOutbound()) {
      received.append(bytes.toString(ISO_8859_1));
      bytes.release();
    }
  }

  final class Socket implements WebSocketDialler.Socket {
    boolean open = !unreachable;
    boolean deaf;
    private final Rig.Chair chair = game.connect("127.0.0.1");
    private final Deque<Runnable> events = new ArrayDeque<>();
    private final WebSocketDialler.Listener listener;

    Socket(WebSocketDialler.Listener listener) {
      this.listener = listener;
      sockets.add(this);
      events.add(open ? listener::opened : () -> listener.closed(0));
    }

    @Override
    public void send(String frame) {
      if (open) {
        chair.send(frame);
      }
    }

    @Override
    public void close() {
      if (open) {
        open = false;
        chair.drops();
        events.add(() -> listener.closed(0));
      }
    }

    private boolean deliver() {
      chair.frames().stream()
          .filter(frame -> !deaf)
          .forEach(frame -> events.add(() -> listener.received(frame.toString())));
      chair.forget();
      boolean any = !events.isEmpty();
      while (!events.isEmpty()) {
        events.remove().run();
      }
      return any;
    }
  }
}
