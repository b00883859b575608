package io.wispmud.bridges.portal.telnet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.handler.codec.DecoderException;
import io.wispmud.bridges.portal.uplink.GameUplink;
import io.wispmud.engine.protocol.ClientFrame;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.protocol.Terminal;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/**
 * One telnet connection. It passes input lines to the game, and the game's events to its screen.
 */
final class TelnetSession extends SimpleChannelInboundHandler<ByteBuf>
    implements TelnetParser.Listener, GameUplink.Reader {
  /**
   * The delay before connecting to the game. It lets a nearby client negotiate first, and a load
   * balancer's health check disconnects within it, so that costs the game nothing.
   */
  private static final long SETTLING_MILLIS = 100;

  private static final int BEAT_SECONDS = 2;
  private static final int BEATS_TO_A_KEEP_ALIVE = 30;
  private static final int BEATS_TO_LOG_IN = 300;
  private static final int MOST_WAITING_LINES = 100;
  private static final int MOST_NEGOTIATIONS_IN_A_BEAT = 500;
  private static final Pattern ESCAPES = Pattern.compile("\\e(\\[[0-9;?]*[@-~]|O.)");

  /** The prefix of a client's MXP replies, which are not player input. */
  private static final String MXP_REPLY = "\u001b[1z<";

  private final Channel channel;
  private final TelnetContext telnetContext;
  private final TelnetParser parser = new TelnetParser(this);
  private final TelnetCapabilities abilities = new TelnetCapabilities();
  private final TelnetWriter out;
  private final TelnetNegotiation options;
  private final TelnetScreen screen;
  private final GameUplink uplink;
  private boolean over;
  private boolean inputEnded;
  private int beats;
  private int silentBeats;
  private int negotiations;

  TelnetSession(Channel channel, String address, TelnetContext telnetContext) {
    this.channel = channel;
    this.telnetContext = telnetContext;
    out = new TelnetWriter(this::send);
    options = new TelnetNegotiation(out, abilities, this::enabled);
    screen =
        new TelnetScreen(
            out,
            abilities,
            options,
            telnetContext.sounds(),
            () -> channel.eventLoop().ticker().nanoTime());
    uplink =
        new GameUplink(
            telnetContext.game(),
            channel.eventLoop(),
            new ClientFrame.Via(address, telnetContext.key()),
            this);
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    options.begin();
    out.flush();
    var unused =
        channel.eventLoop().schedule(uplink::start, SETTLING_MILLIS, TimeUnit.MILLISECONDS);
    Future<?> beat =
        channel
            .eventLoop()
            .scheduleAtFixedRate(this::beat, BEAT_SECONDS, BEAT_SECONDS, TimeUnit.SECONDS);
    var unusedToo = channel.closeFuture().addListener(closed -> beat.cancel(false));
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    over = true;
    uplink.stop();
    out.close();
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
    while (!over && bytes.isReadable()) {
      if (!parser.read(bytes.readUnsignedByte()) || negotiations > MOST_NEGOTIATIONS_IN_A_BEAT) {
        dismiss("Your client has sent too much at once, so it is cut off.");
      }
    }
    settle();
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof ChannelInputShutdownEvent) {
      inputEnded = true;
      settle();
    } else if (event instanceof Farewell farewell) {
      dismiss(farewell.reason());
    }
  }

  /** Closes the connection. A broken socket or bad TLS is routine, and is not logged. */
  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    if (!(cause instanceof IOException || cause instanceof DecoderException)) {
      LoggerFactory.getLogger(TelnetSession.class).error("A telnet connection failed", cause);
    }
    cutOff();
  }

  @Override
  public void line(byte[] bytes) {
    String line = abilities.decode(bytes);
    if (!line.startsWith(MXP_REPLY)) {
      silentBeats = 0;
      screen.typed();
      // An overlong line is cut to one character over the limit, so that the game refuses it and
      // does not run a part of it.
      uplink.type(Literals.crop(ESCAPES.matcher(line).replaceAll(""), Limits.LINE_CHARACTERS + 1));
    }
  }

  @Override
  public void command(int command) {
    negotiations++;
    if (command == TelnetCodes.ARE_YOU_THERE) {
      screen.show(List.of(Output.text(Kind.SYSTEM, Text.of("The portal is here."))), false);
    }
  }

  @Override
  public void negotiation(int verb, int option) {
    negotiations++;
    options.negotiation(verb, option);
  }

  @Override
  public void subnegotiation(int option, byte[] data) {
    negotiations++;
    if (option != TelnetCodes.GMCP) {
      options.subnegotiation(option, data);
    } else if (new String(data, UTF_8).matches("(?is)Core\\.Ping( .*)?")) {
      out.subnegotiation(TelnetCodes.GMCP, "Core.Ping".getBytes(UTF_8));
    }
  }

  @Override
  public Terminal terminal() {
    return abilities.terminal();
  }

  @Override
  public void show(List<Output> events, boolean answer) {
    screen.show(events, answer);
    settle();
  }

  @Override
  public void ended() {
    over = true;
    uplink.stop();
    out.close();
    var unused =
        channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
    var unusedToo = channel.eventLoop().schedule(this::cutOff, BEAT_SECONDS, TimeUnit.SECONDS);
  }

  /**
   * Flushes output, and pauses reading while too many lines wait. If the client has closed its
   * input, the session ends only once its last lines have run.
   */
  private void settle() {
    out.flush();
    channel.config().setAutoRead(uplink.backlog() < MOST_WAITING_LINES);
    if (inputEnded && uplink.backlog() == 0 && !over) {
      ended();
    }
  }

  private void cutOff() {
    var unused = channel.close();
  }

  private void dismiss(String reason) {
    screen.part(reason);
    ended();
  }

  private void enabled(int option) {
    screen.enabled(option);
    if (option == TelnetCodes.MSSP) {
      var unused = telnetContext.status().get().thenAcceptAsync(this::report, channel.eventLoop());
    }
  }

  private void report(Map<String, String> status) {
    String variables =
        status.entrySet().stream()
            .map(each -> "\u0001" + each.getKey() + "\u0002" + Literals.oneLine(each.getValue()))
            .collect(joining());
    out.subnegotiation(TelnetCodes.MSSP, variables.getBytes(abilities.charset()));
    out.flush();
  }

  private void beat() {
    negotiations = 0;
    screen.reportVitals();
    if (++beats % BEATS_TO_A_KEEP_ALIVE == 0 && abilities.chosen().keepAlive()) {
      out.command(TelnetCodes.NOP);
    }
    if (++silentBeats == BEATS_TO_LOG_IN && (!screen.isLoggedIn() || inputEnded)) {
      dismiss("You have been silent for ten minutes without logging in. Goodbye.");
    }
    out.flush();
  }

  /** A client that does not read is cut off, once the channel's buffer is full. */
  private void send(byte[] bytes) {
    if (channel.isWritable()) {
      var unused = channel.writeAndFlush(Unpooled.wrappedBuffer(bytes));
    } else {
      cutOff();
    }
  }

  /** A pipeline event that makes a session show the reason and then close. */
  record Farewell(String reason) {}
}
