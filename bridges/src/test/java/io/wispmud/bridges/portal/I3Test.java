package io.wispmud.bridges.portal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.bridges.portal.i3.LpcCodec;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The test is the router. Its packets are written from the specification, with ' for a quote. */
class I3Test extends PortalTestBase {
  private ServerSocket listener;
  private Socket router;

  @BeforeEach
  void start() throws IOException {
    listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    listener.setSoTimeout(40_000);
    root.types(
        "config i3.router *test@127.0.0.1:" + listener.getLocalPort(),
        "config intermud.name Wisp",
        "i3admin link public = imud_gossip");
    open(Map.of());
    accept();
  }

  @AfterEach
  void stop() throws IOException {
    router.close();
    listener.close();
  }

  private void accept() throws IOException {
    router = listener.accept();
    router.setSoTimeout(40_000);
  }

  private void send(String packet) throws IOException {
    byte[] bytes = (packet.replace('\'', '"') + "\0").getBytes(ISO_8859_1);
    DataOutputStream out = new DataOutputStream(router.getOutputStream());
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private String read() throws IOException {
    DataInputStream in = new DataInputStream(router.getInputStream());
    String packet = new String(in.readNBytes(in.readInt()), UTF_8);
    assertThat(packet).endsWith("\0");
    return packet.replace('"', '\'').replace("\0", "");
  }

  private void startUp() throws IOException {
    String request = read();
    assertThat(request).startsWith("({'startup-req-3',5,'Wisp',0,'*test',0,0,0,0,");
    assertThat(LpcCodec.read(request.replace('\'', '"'))).hasSize(20);
    send("({'startup-reply',5,'*test',0,'Wisp',0,({({'*test','127.0.0.1 1',}),}),123456789,})");
    send(
        "({'mudlist',5,'*test',0,'Wisp',0,7,(['Far Shore':({-1,'192.0.2.9',4000,0,0,'Dead"
            + " Souls','','','LP','open','',([]),0,}),'Down':({0,'',0,}),'Gone':0,]),})");
    assertThat(read()).isEqualTo("({'channel-listen',5,'Wisp',0,'*test',0,'imud_gossip',1,})");
    soonShows("mudlist", "Far Shore");
  }

  @Test
  void thePasswordIsKeptForTheNextStartUp() throws IOException {
    startUp();
    assertThat(String.join("", root.texts()))
        .contains("Dead Souls, 192.0.2.9:4000")
        .doesNotContain("Down", "Gone");

    router.close();
    accept();

    assertThat(read()).startsWith("({'startup-req-3',5,'Wisp',0,'*test',0,123456789,");
  }

  @Test
  void aRefusalAtStartUpIsExplained() throws IOException {
    send("({'error',5,'*test',0,'Wisp',0,'not-allowed','wrong password, and from a new IP',0,})");

    soonShows("i3admin status", "wrong password");
  }

  @Test
  void aChannelCrossesWithoutItsEchoOrAnyonesColours() throws IOException {
    startUp();
    root.types("public %^RED%^a \\ and a \"quote\"", "public :waves.");
    assertThat(read())
        .isEqualTo(
            "({'channel-m',5,'Wisp','root',0,0,'imud_gossip','Root','% ^RED% ^a \\\\ and a"
                + " \\'quote\\'',})");
    String pose = read();
    assertThat(pose)
        .isEqualTo("({'channel-e',5,'Wisp','root',0,0,'imud_gossip','Root','$N waves.',})");

    send(pose);
    send("({({({ not a packet");
    send("({'channel-m',5,0,0,0,0,})");
    send("({'channel-m',5,'Far Shore','dee',0,0,'imud_gossip','Dee','%^BOLD%^café\rtwo',})");
    send(
        "({'channel-t',5,'Far Shore','dee',0,0,'imud_gossip','Wisp','root','$N hugs $O.','$N hugs"
            + " you.','Dee','Root',})");

    soon(
        () ->
            assertThat(logged())
                .hasSize(4)
                .endsWith("Dee@Far Shore: café two", "Dee@Far Shore hugs Root@Wisp."));
  }

  @Test
  void tellsCrossAndErrorsComeBack() throws IOException {
    startUp();
    root.types("tell Dee@far shore Hello there.");
    String tell = read();
    assertThat(tell)
        .isEqualTo("({'tell',5,'Wisp','root','Far Shore','dee','Root','Hello there.',})");
    send("({'error',5,'Far Shore',0,'Wisp','root','unk-user','No such user.'," + tell + ",})");
    soon(() -> root.saw("Your page to Dee@Far Shore has failed: No such user."));

    send("({'tell',5,'Far Shore','eli','Wisp','root','Eli','Psst.',})");
    send("({'tell',5,'Far Shore','eli','Wisp','nobody','Eli','Psst.',})");

    assertThat(read()).startsWith("({'error',5,'Wisp',0,'Far Shore','eli','unk-user',");
    root.sawSomewhere("(I3) Eli@Far Shore").types("reply Yes?");
    assertThat(read()).isEqualTo("({'tell',5,'Wisp','root','Far Shore','eli','Root','Yes?',})");
  }

  @Test
  void whoAndFingerAreAskedAndAnsweredAndAnAnswerNobodyAskedForIsDropped() throws IOException {
    startUp();
    send("({'who-reply',5,'Far Shore',0,'Wisp','root',({({'Spam',0,'',}),}),})");
    send("({'who-req',5,'Far Shore','dee','Wisp',0,})");
    assertThat(read()).startsWith("({'who-reply',5,'Wisp',0,'Far Shore','dee',({({'Root',");
    assertThat(root.texts()).noneMatch(text -> text.contains("Spam"));
    send("({'finger-req',5,'Far Shore','dee','Wisp',0,'root',})");
    assertThat(read()).startsWith("({'finger-reply',5,'Wisp',0,'Far Shore','dee','Root',0,0,0,0,");

    root.types("who @farshore");
    assertThat(read()).isEqualTo("({'who-req',5,'Wisp','root','Far Shore',0,})");
    send("({'who-reply',5,'Far Shore',0,'Wisp','root',({({'Dee',180,'the Bold',}),}),})");
    soon(() -> root.saw("| Dee (idle 3 minutes) the Bold"));
    root.types("finger Dee@Far Shore");
    assertThat(read()).isEqualTo("({'finger-req',5,'Wisp','root','Far Shore',0,'dee',})");
    send(
        "({'finger-reply',5,'Far Shore',0,'Wisp','root','Dee','the"
            + " Bold',0,0,'Tuesday',-1,0,'wizard',0,})");
    soon(() -> root.saw("| Title: the Bold").saw("| Not playing"));
  }

  @Test
  void anEndlessFrameEndsTheConnectionAndAnotherIsMade() throws IOException {
    startUp();
    new DataOutputStream(router.getOutputStream()).writeInt(Integer.MAX_VALUE);

    accept();

    assertThat(read()).startsWith("({'startup-req-3'");
  }
}
