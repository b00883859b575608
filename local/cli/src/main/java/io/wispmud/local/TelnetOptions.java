package io.wispmud.local;

import static java.util.Objects.requireNonNull;

import io.wispmud.bridges.portal.Portal;
import io.wispmud.bridges.portal.telnet.TelnetServer;
import io.wispmud.bridges.portal.telnet.TlsCertificate;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.web.WebServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the telnet and telnet-over-TLS ports, and the code that binds them. */
final class TelnetOptions extends SharedOptions {
  private static final int USUAL_PORT = 4000;

  @Option(
      names = "--telnet-port",
      paramLabel = "N",
      description = "The port for telnet; 0 takes a free one. Default: 4000.")
  @Nullable Integer port;

  @Option(names = "--no-telnet", description = "Do not listen for telnet without TLS.")
  boolean off;

  @Option(
      names = "--tls-port",
      paramLabel = "N",
      description = "A port for telnet in TLS. It needs --tls-certificate and --tls-key.")
  @Nullable Integer tlsPort;

  @Option(
      names = "--tls-certificate",
      paramLabel = "FILE",
      description = "The certificate chain, as PEM.")
  @Nullable Path chain;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "The certificate's key, as PEM in PKCS #8.")
  @Nullable Path key;

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The web client's public address, where telnet clients fetch sounds.")
  @Nullable String url;

  /** A telnet server whose ports are bound, and the lines of output that announce them. */
  record Listening(TelnetServer server, List<String> lines, Optional<String> url) {
    /**
     * Starts to serve players. The server is added to the scope again so that it closes, and says
     * goodbye, before the resources that were opened earlier.
     */
    void open(ResourceScope lifetime, Portal portal, URI socket, String page) {
      if (!lines.isEmpty()) {
        lifetime.own(server).open(portal.entrance(socket, url.orElse(page)));
      }
    }
  }

  /**
   * Binds the ports now, so that a bad one fails before any slow work. {@code webPort} is -1 if
   * this process has no web server.
   */
  Listening listen(ResourceScope lifetime, InetAddress address, int webPort) {
    expect(
        Stream.of(port, tlsPort).allMatch(each -> each == null || (each >= 0 && each <= 65_535)),
        "--telnet-port and --tls-port take a number from 0 to 65535.");
    expect(!off || port == null, "Give --telnet-port or --no-telnet, not both.");
    expect(
        (tlsPort == null) == (chain == null) && (chain == null) == (key == null),
        "--tls-port, --tls-certificate and --tls-key go together.");
    expect(
        url == null || url.matches("https?://[!-~]+"),
        "--url takes an address such as https://play.example.org.");
    TelnetServer server = lifetime.own(new TelnetServer());
    List<String> lines = new ArrayList<>();
    if (tlsPort != null) {
      lines.add(
          "telnet-tls: "
              + take(
                  server,
                  new InetSocketAddress(address, tlsPort),
                  Optional.of(certificate()),
                  "--tls-port"));
    }
    if (!off) {
      lines.add("telnet: " + plain(server, address, webPort == 0 || webPort == USUAL_PORT));
    }
    return new Listening(
        server, lines, Optional.ofNullable(url).map(given -> given.replaceFirst("/+$", "")));
  }

  /**
   * Binds the port for plain telnet. If the default port is taken and the operator named none, it
   * uses a free one instead of failing.
   */
  private String plain(TelnetServer server, InetAddress address, boolean anyPort) {
    try {
      return take(
          server,
          new InetSocketAddress(
              address, Objects.requireNonNullElse(port, anyPort ? 0 : USUAL_PORT)),
          Optional.empty(),
          "--telnet-port");
    } catch (CliFailure taken) {
      if (port != null) {
        throw taken;
      }
      say(
          "Port "
              + USUAL_PORT
              + " cannot be had, so telnet takes a free one. Choose one with --telnet-port.");
      return take(server, new InetSocketAddress(address, 0), Optional.empty(), "--telnet-port");
    }
  }

  private TlsCertificate certificate() {
    try {
      return new TlsCertificate(requireNonNull(chain), requireNonNull(key));
    } catch (SSLException | IllegalArgumentException e) {
      throw new CliFailure(
          "--tls-certificate and --tls-key must be readable PEM files, the key in PKCS #8 with no"
              + " password. "
              + e.getMessage(),
          e);
    }
  }

  private static String take(
      TelnetServer server, InetSocketAddress address, Optional<TlsCertificate> tls, String option) {
    try {
      return WebServer.authority(address.getAddress(), server.listen(address, tls).getPort());
    } catch (IOException e) {
      throw new CliFailure(
          "Port "
              + address.getPort()
              + " of "
              + address.getHostString()
              + " cannot be listened on ("
              + e.getMessage()
              + "). Check --bind, or choose another with "
              + option
              + ".",
          e);
    }
  }
}
