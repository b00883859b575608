package io.wispmud.bridges.portal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The test is a peer. Its datagrams are written from LDMud's description of the protocol. */
class I2Test extends PortalTestBase {
  private DatagramSocket peer;
  private int port;
  private String from;

  @BeforeEach
  void start() throws IOException {
    peer = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    peer.setSoTimeout(40_000);
    try (DatagramSocket probe = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      port = probe.getLocalPort();
    }
    from = "NAME:Farshore|UDP:" + peer.getLocalPort() + "|";
    root.types(
        "config i2.port " + port,
        "config intermud.name Wisp",
        "config i2.peers Farshore@127.0.0.1:" + peer.getLocalPort() + ", Other@127.0.0.3:9",
        "i2admin link public = intermud");
    open(Map.of());
    String ping = read();
    assertThat(ping).contains("REQ:ping", "NAME:Wisp", "UDP:" + port);
    reply(ping, "Farshore is alive.");
    soonShows("mudlist", "Farshore");
  }

  @AfterEach
  void stop() {
    peer.close();
  }

  private void send(String datagram) throws IOException {
    send(peer, datagram);
  }

  private void send(DatagramSocket socket, String datagram) throws IOException {
    byte[] bytes = datagram.getBytes(UTF_8);
    socket.send(new DatagramPacket(bytes, bytes.length, InetAddress.getLoopbackAddress(), port));
  }

  /** Each char is a byte, since a fragment may end inside a character. */
  private String read() throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[2000], 2000);
    peer.receive(packet);
    return new String(packet.getData(), 0, packet.getLength(), ISO_8859_1);
  }

  private void reply(String request, String data) throws IOException {
    send(
        from + "REQ:reply|" + request.replaceFirst("(?s).*\\|(ID:\\d+).*", "$1") + "|DATA:" + data);
  }

  @Test
  void pingQueryWhoAndFingerAreAnswered() throws IOException {
    send(from + "REQ:ping|ID:1");
    assertThat(read()).contains("REQ:reply", "|ID:1|").endsWith("|DATA:Wisp is alive.\n");
    send(from + "REQ:query|ID:2|DATA:commands");
    assertThat(read()).contains("|QUERY:commands|", "channel:");
    send(from + "REQ:who|ID:3|SND:dee");
    assertThat(read()).contains("|RCPNT:dee|", "1 player online: Root");
    send(from + "REQ:finger|ID:4|SND:dee|DATA:root");
    assertThat(read()).contains("Root is playing");
  }

  @Test
  void onlyAConfiguredNameAtItsOwnAddressIsHeard() throws IOException {
    send(
        "NAME:Stranger|UDP:"
            + peer.getLocalPort()
            + "|REQ:channel|ID:1|SND:x|channel:intermud|DATA:No.");
    send(
        "NAME:Other|UDP:"
            + peer.getLocalPort()
            + "|REQ:channel|ID:2|SND:x|channel:intermud|DATA:No.");
    send("NAME:farshore|UDP:9|REQ:channel|ID:3|SND:dee|channel:intermud|DATA:$1|NAME:x");

    assertThat(read()).as("sent to the configured port").contains("|ID:3|");
    assertThat(logged()).containsExactly("Dee@Farshore: 1|NAME:x");
  }

  @Test
  void aRepeatedTellIsAnsweredTwiceAndShownOnce() throws IOException {
    for (int tries = 0; tries < 2; tries++) {
      send(from + "REQ:tell|ID:5|SND:dee|RCPNT:root|DATA:Psst.");
      assertThat(read()).contains("|ID:5|");
    }

    assertThat(String.join("\n", root.texts())).containsOnlyOnce("Psst.");
  }

  @Test
  void aRequestIsRepeatedUntilItsReplyComes() throws IOException {
    root.types("who @Farshore");
    String request = read();
    assertThat(request).contains("REQ:who", "|SND:Root");
    assertThat(read()).isEqualTo(request);

    reply(request, "  Dee\n\u001b[31mEli\n");

    soon(() -> root.saw("|   Dee").saw("| Eli"));
    root.types("tell dee@farshore 42");
    assertThat(read()).contains("REQ:tell", "|RCPNT:dee|").endsWith("|DATA:$42");
  }

  @Test
  void longMessagesGoInFragmentsBothWays() throws IOException {
    send("PKT:farshore:9:2/2|SND:dee|CHANNEL:intermud|CMD:emote|DATA:waves.");
    send("PKT:farshore:9:0/2|ignored");
    send("PKT:farshore:9:1/2|" + from + "REQ:channel|");
    soon(() -> assertThat(logged()).containsExactly("Dee@Farshore waves."));

    root.types("public " + "界".repeat(500));

    List<String> parts = List.of(read(), read());
    assertThat(parts)
        .allMatch(part -> part.length() <= 1024 && part.matches("(?s)PKT:wisp:\\d+:[12]/2\\|.*"));
    assertThat(
            new String(
                parts.stream()
                    .map(part -> part.substring(part.indexOf('|') + 1))
                    .collect(Collectors.joining())
                    .getBytes(ISO_8859_1),
                UTF_8))
        .contains("REQ:channel", "|channel:intermud|")
        .endsWith("|DATA:" + "界".repeat(500));
  }
}
