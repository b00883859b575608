package io.wispmud.bridges.portal;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** A real ngIRCd on loopback, with and without TLS. Its certificate is for localhost. */
public final class Ngircd implements AutoCloseable {
  public final int port = freePort();
  public final int tlsPort = freePort();
  public final Path certificate;
  public final Path key;
  private final Path folder;
  private Process process;

  public Ngircd(Path folder) throws IOException {
    this.folder = folder;
    certificate = folder.resolve("certificate.pem");
    key = folder.resolve("key.pem");
    run(
            "openssl",
            "req",
            "-x509",
            "-newkey",
            "rsa:2048",
            "-nodes",
            "-subj",
            "/CN=localhost",
            "-addext",
            "subjectAltName=DNS:localhost",
            "-keyout",
            key.toString(),
            "-out",
            certificate.toString())
        .onExit()
        .join();
    run(
            "openssl",
            "genpkey",
            "-genparam",
            "-algorithm",
            "DH",
            "-pkeyopt",
            "group:ffdhe2048",
            "-out",
            "dh.pem")
        .onExit()
        .join();
    Files.writeString(
        folder.resolve("ngircd.conf"),
        """
        [Global]
        Name = irc.test
        Info = Test
        Listen = 127.0.0.1
        Ports = %d
        MotdPhrase = Test
        [Limits]
        MaxConnectionsIP = 0
        MaxPenaltyTime = 0
        [Options]
        DNS = no
        Ident = no
        PAM = no
        IncludeDir = %s
        [SSL]
        Ports = %d
        CertFile = %s
        KeyFile = %s
        DHFile = %s
        """
            .formatted(
                port,
                Files.createDirectories(folder.resolve("none")),
                tlsPort,
                certificate,
                key,
                folder.resolve("dh.pem")));
    start();
  }

  /** A trust store that holds the certificate, with the password "secret". */
  public Path trustStore() throws IOException {
    run(
            Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-importcert",
            "-noprompt",
            "-file",
            certificate.toString(),
            "-keystore",
            "trust.p12",
            "-storepass",
            "secret")
        .onExit()
        .join();
    return folder.resolve("trust.p12");
  }

  void start() throws IOException {
    process =
        run(
            Files.exists(Path.of("/usr/sbin/ngircd")) ? "/usr/sbin/ngircd" : "ngircd",
            "--nodaemon",
            "--config",
            folder.resolve("ngircd.conf").toString());
    await()
        .atMost(Duration.ofSeconds(40))
        .ignoreExceptions()
        .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
  }

  /** Connects an IRC user and joins them to a channel. */
  public LineSocket join(String nick, String channel) throws IOException {
    LineSocket user = new LineSocket(new Socket(InetAddress.getLoopbackAddress(), port));
    user.send("NICK " + nick, "USER user 0 * :A user");
    user.awaits(" 001 ");
    user.send("JOIN " + channel);
    user.awaits(" 366 ");
    return user;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private Process run(String... command) throws IOException {
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
        .start();
  }

  private static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }
}
