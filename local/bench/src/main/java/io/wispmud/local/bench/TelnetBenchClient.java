package io.wispmud.local.bench;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandler;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A benchmark player's telnet connection. Telnet does not mark the end of a reply, so a wrong reply
 * looks like one that never arrives.
 */
final class TelnetBenchClient extends BenchClient {
  private final String greeting;
  private String tail = "";

  TelnetBenchClient(String greeting) {
    this.greeting = greeting;
  }

  @Override
  List<ChannelHandler> codecs(InetSocketAddress address) {
    return List.of();
  }

  @Override
  Object encode(String line) {
    tail = "";
    return Unpooled.copiedBuffer(line + "\r\n", StandardCharsets.UTF_8);
  }

  @Override
  void read(String text, String proof) {
    String wanted = isReady() ? proof : greeting;
    String joined = tail + text;
    tail = joined.substring(Math.max(0, joined.length() - wanted.length()));
    if (joined.contains(wanted)) {
      becomeReady();
      answer(true);
    }
  }
}
