package io.wispmud.bridges.portal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.bridges.links.Lease;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a real ngIRCd. That has no SASL, for which the test plays the server. */
@Tag("process")
class IrcTest extends PortalTestBase {
  private Ngircd server;
  private LineSocket dee;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    server = new Ngircd(folder);
    dee = server.join("Dee", "#wisp");
    root.types("config irc.server irc://127.0.0.1:" + server.port, "ircadmin link public = #Wisp");
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private void connect() {
    open(Map.of());
    dee.awaits(":WispMUD!~wispmud@127.0.0.1 JOIN");
  }

  private List<String> said() {
    return dee.lines(" PRIVMSG ").stream()
        .map(line -> line.substring(line.indexOf(" :") + 2))
        .toList();
  }

  @Test
  void linesAndActionsCrossOnceAndStayText() throws IOException {
    connect();
    dee.send(
        "PRIVMSG #wisp :\u000304,01red\u000f |rnot markup \u001b[2J$who()",
        "PRIVMSG #wisp :\u0001ACTION nods.\u0001",
        "PRIVMSG WispMUD :private",
        "NOTICE #wisp :from a bot");
    soon(() -> assertThat(logged()).containsExactly("Dee: red |rnot markup $who()", "Dee nods."));
    root.saw("[public] (IRC) Dee nods.");

    root.types("public !op me\u0001", "public :waves.");

    soon(
        () ->
            assertThat(said()).containsExactly("<Root> !op me", "\u0001ACTION Root waves.\u0001"));
    assertThat(logged()).hasSize(4);
  }

  @Test
  void aLongLineIsSplitByBytesAndLosesNothing() {
    connect();
    String line = "界🦉é".repeat(170);

    root.types("public " + line);

    soon(() -> assertThat(String.join("", said()).replace("<Root> ", "")).isEqualTo(line));
    assertThat(dee.lines("PRIVMSG"))
        .hasSizeGreaterThan(3)
        .allMatch(each -> each.getBytes(UTF_8).length <= 510);
  }

  @Test
  void aTakenNickIsReplacedAndWhatWasSaidDuringAnOutageIsSentAfterIt() throws IOException {
    server.join("WispMUD", "#other");
    open(Map.of());
    dee.awaits(":WispMUD2!");
    server.close();
    soonShows("ircadmin status", "not connected");
    root.types("public Meanwhile.");
    game.set("irc.server", "off");
    cachesLapse();
    soon(() -> assertThat(game.<Optional<Lease>>call(turn -> Lease.on(turn, "IRC"))).isEmpty());

    server.start();
    dee = server.join("Dee", "#wisp");
    game.set("irc.server", "irc://127.0.0.1:" + server.port);
    cachesLapse();

    soon(() -> assertThat(said()).containsExactly("<Root> Meanwhile."));
  }

  @Test
  void aRefusalIsExplainedAndTheLineWaits() throws IOException {
    connect();
    dee.send("MODE #wisp +m");
    dee.awaits("+m");

    root.types("public Hello?");
    soonShows("ircadmin status", "may not speak there");
    root.sawSomewhere("1 line waiting");
    dee.send("KICK #wisp WispMUD");
    soonShows("ircadmin status", "was kicked");
  }

  @Test
  void ofTwoPortalsOneConnectsAndTheOtherTakesOver() throws IOException {
    Portal first = open(Map.of());
    dee.awaits(":WispMUD!");
    open(Map.of());
    root.types("public One.");
    dee.send("PRIVMSG #wisp :Two.");
    soon(() -> assertThat(logged()).hasSize(2));
    dee.awaits("One.");

    first.close();
    root.types("public Three.");

    soon(() -> assertThat(said()).containsExactly("<Root> One.", "<Root> Three."));
    assertThat(dee.lines(":WispMUD"))
        .extracting(line -> line.split(" ", 3)[1])
        .containsExactly("JOIN", "PRIVMSG", "QUIT", "JOIN", "PRIVMSG");
    assertThat(logged()).hasSize(3);
  }

  @Test
  void aPortalWhoseLeaseIsTakenHangsUp() {
    connect();

    game.run(
        turn ->
            turn.rows()
                .put(
                    Lease.ref("IRC"), new Lease("another", turn.now().plus(Lease.TERM), true, "")));

    dee.awaits("QUIT");
  }

  @Test
  void anUntrustedCertificateIsRefused() {
    game.set("irc.server", "ircs://localhost:" + server.tlsPort);
    open(Map.of());

    soonShows("ircadmin status", "TLS has failed");
  }

  @Test
  void aPasswordGoesToNoOtherMachineWithoutTls() {
    game.set("irc.server", "irc://192.0.2.1");
    open(Map.of("IRC_PASSWORD", "sesame"));

    soonShows("ircadmin status", "only in TLS");
  }

  @ParameterizedTest
  @CsvSource({"903,IRC is connected", "904,refuses the password"})
  void saslIsTriedAndItsFailureIsNotIgnored(String numeric, String status) throws IOException {
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      game.set("irc.server", "irc://127.0.0.1:" + listener.getLocalPort());
      open(Map.of("IRC_PASSWORD", "sesame"));
      LineSocket bot = new LineSocket(listener.accept());
      bot.awaits("CAP LS");
      bot.send(":irc.test CAP * LS :sasl=PLAIN");
      bot.awaits("CAP REQ");
      bot.send(":irc.test CAP * ACK :sasl");
      bot.awaits("AUTHENTICATE PLAIN");
      bot.send("AUTHENTICATE +");
      bot.awaits(Base64.getEncoder().encodeToString("WispMUD\0WispMUD\0sesame".getBytes(UTF_8)));
      bot.send(
          ":irc.test " + numeric + " WispMUD :SASL",
          ":irc.test 001 WispMUD :Welcome",
          ":irc.test 004 WispMUD irc.test 1 i b");

      soonShows("ircadmin status", status);
      assertThat(memory.dump()).doesNotContain("sesame");
    }
  }
}
