package io.wispmud.bridges.portal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.bridges.portal.grapevine.GrapevineMessage;
import io.wispmud.bridges.portal.i2.I2Fragments;
import io.wispmud.bridges.portal.i2.I2Message;
import io.wispmud.bridges.portal.i3.I3Packet;
import io.wispmud.bridges.portal.telnet.TelnetSeat;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.time.Instant;

/** The fuzz target that tools/fuzz runs. A parser may ignore any input, but must not throw. */
public final class PortalParserFuzzer {
  private static final int INPUTS_TO_A_GAME = 50;
  private static TestGame game;
  private static int inputs;

  private PortalParserFuzzer() {}

  public static void fuzzerInitialize() {
    parse("telnet", new byte[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    parse(System.getProperty("fuzz.parser"), input);
  }

  static synchronized void parse(String parser, byte[] input) {
    switch (parser) {
      case "telnet" -> telnet(new String(input, ISO_8859_1));
      case "grapevine" -> {
        GrapevineMessage message = GrapevineMessage.parse(new String(input, UTF_8));
        assertThat(message.downtime()).isBetween(Duration.ZERO, Duration.ofMinutes(5));
        assertIsText(
            String.join("", message.players())
                + message.error().orElse("")
                + ForeignText.plain(message.event() + message.ref() + message.field("message")));
      }
      case "i3" ->
          I3Packet.parse(input)
              .ifPresent(packet -> assertThat(I3Packet.parse(packet.bytes())).isPresent());
      case "i2" -> {
        I2Fragments fragments = new I2Fragments();
        for (String datagram : new String(input, ISO_8859_1).split("\n", -1)) {
          fragments
              .add(datagram.getBytes(ISO_8859_1), Instant.EPOCH)
              .map(I2Message::parse)
              .ifPresent(
                  fields -> {
                    assertThat(I2Message.parse(fields.bytes()).all())
                        .containsOnlyKeys(fields.all().keySet());
                    assertIsText(ForeignText.plain(fields.toString()));
                  });
        }
      }
      default -> throw new IllegalArgumentException(parser);
    }
  }

  private static void telnet(String bytes) {
    game = inputs++ % INPUTS_TO_A_GAME == 0 ? new TestGame() : game;
    TelnetSeat seat = new TelnetSeat(game);
    seat.sendsUnguarded(bytes);
    seat.close();
  }

  private static void assertIsText(String text) {
    assertThat(text).doesNotContainPattern("\\p{Cc}");
  }
}
