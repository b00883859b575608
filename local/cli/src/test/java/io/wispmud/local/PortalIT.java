package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.wispmud.bridges.discord.DiscordStandIn;
import io.wispmud.bridges.portal.LineSocket;
import io.wispmud.bridges.portal.Ngircd;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real telnet clients and a real IRC server, against the built program. */
class PortalIT {
  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"run", "rehearse"})
  void tinTinTheWebIrcAndDiscordHoldOneConversation(String host) throws IOException {
    try (Ngircd irc = new Ngircd(scratch);
        DiscordStandIn discord = new DiscordStandIn(InstantSource.system());
        MudProcess game =
            MudProcess.game(
                scratch,
                Map.of("DISCORD_TOKEN", DiscordStandIn.TOKEN, "JAVA_TOOL_OPTIONS", trusting(irc)),
                Stream.concat(
                        host.equals("run") ? Stream.of(host, "--data", "data") : Stream.of(host),
                        Stream.of(
                            "--set",
                            "discord.apiUrl=" + discord.apiUrl(),
                            "--set",
                            "discord.mode=gateway",
                            "--set",
                            "irc.server=ircs://localhost:" + irc.tlsPort))
                    .toArray(String[]::new));
        LineSocket dee = irc.join("Dee", "#wisp");
        TelnetClient ann = TelnetClient.tinTin(scratch, game.port("telnet"))) {
      SocketSeat root = game.joinAsOwner("Root");
      root.types(
          "ircadmin link public = #wisp", "discordadmin link public = " + DiscordStandIn.CHANNEL);
      ann.awaits("Type your name");
      ann.types("create Ann " + MudProcess.PASSWORD);
      ann.awaits("Mapped The First Room");
      dee.awaits(":WispMUD!");
      await().atMost(MudProcess.PATIENCE).until(discord.gateway()::isConnected);
      root.forget();
      List<String> lines =
          List.of("From TinTin++, café.", "From the web.", "From IRC, 界.", "From Discord.");

      ann.types("public " + lines.get(0));
      root.sends("public " + lines.get(1));
      dee.send("PRIVMSG #wisp :" + lines.get(2));
      discord.says("Eli", lines.get(3));
      await()
          .atMost(MudProcess.PATIENCE)
          .until(() -> lines.stream().allMatch(String.join("\n", root.texts())::contains));
      // Each link keeps its order, so a repeat or a loop would come before this.
      root.sends("public The end.");

      ann.awaits("The end.");
      dee.awaits("The end.");
      root.sawSomewhere("The end.");
      await()
          .atMost(MudProcess.PATIENCE)
          .until(() -> String.join("\n", discord.contents()).contains("The end"));
      for (String line : lines) {
        ann.awaits(line);
        assertThat(ann.text()).containsOnlyOnce(line);
        assertThat(String.join("\n", root.texts())).containsOnlyOnce(line);
        assertThat(dee.lines(line)).as(line).hasSize(line.contains("IRC") ? 0 : 1);
        assertThat(
                String.join("\n", discord.contents())
                    .replace("\\", "")
                    .split(Pattern.quote(line), -1))
            .as(line)
            .hasSize(line.contains("Discord") ? 1 : 2);
      }
      assertThat(game.output()).doesNotContain("Exception", "ERROR");
    }
  }

  @Test
  void plainTelnetAndTlsPlayAndAreToldWhenTheGameStops()
      throws IOException, GeneralSecurityException {
    try (Ngircd irc = new Ngircd(scratch)) {
      String trust = trusting(irc);
      MudProcess game =
          MudProcess.game(
              scratch,
              Map.of("JAVA_TOOL_OPTIONS", trust),
              "run",
              "--data",
              "data",
              "--tls-port",
              "0",
              "--tls-certificate",
              irc.certificate.toString(),
              "--tls-key",
              irc.key.toString(),
              "--set",
              "irc.server=ircs://127.0.0.1:" + irc.tlsPort);
      try (game;
          TelnetClient ann = TelnetClient.telnet(scratch, game.port("telnet"));
          LineSocket bo =
              new LineSocket(
                  tls().getSocketFactory().createSocket("localhost", game.port("telnet-tls")))) {
        ann.awaits("Type your name");
        ann.types("create Ann " + MudProcess.PASSWORD);
        ann.awaits("The First Room");
        bo.send("create Bo " + MudProcess.PASSWORD, "say Hello in secret.");
        ann.awaits("Bo says, \"Hello in secret.\"");
        SocketSeat root = game.joinAsOwner("Root");
        await("a trusted certificate with another's name is refused")
            .atMost(MudProcess.PATIENCE)
            .until(
                () -> root.types("ircadmin status").texts().toString().contains("TLS has failed"));
        assertThat(
                MudProcess.run(
                    scratch,
                    1,
                    "run",
                    "--port",
                    "0",
                    "--data",
                    "other",
                    "--telnet-port",
                    String.valueOf(game.port("telnet"))))
            .contains("--telnet-port");

        game.close();

        ann.awaits("The portal is closing.");
        bo.awaits("The portal is closing.");
      }
    }
  }

  private static String trusting(Ngircd irc) throws IOException {
    return "-Djavax.net.ssl.trustStorePassword=secret -Djavax.net.ssl.trustStore="
        + irc.trustStore();
  }

  private SSLContext tls() throws GeneralSecurityException, IOException {
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(KeyStore.getInstance(scratch.resolve("trust.p12").toFile(), "secret".toCharArray()));
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }
}
