package io.wispmud.local.web;

import io.micronaut.context.ApplicationContext;
import io.micronaut.http.server.exceptions.ServerStartupException;
import io.micronaut.runtime.server.EmbeddedServer;
import io.wispmud.engine.services.Gallery;
import io.wispmud.local.process.Failure;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.Map;
import java.util.Objects;

/** Serves the web client, and with it either the socket or the address of one elsewhere. */
public final class WebServer implements AutoCloseable {
  private final ApplicationContext context;
  private final InetSocketAddress address;

  private WebServer(
      InetSocketAddress address, Object socket, SlashCommands commands, Gallery gallery) {
    this.address = address;
    context =
        ApplicationContext.builder()
            .deduceEnvironment(false)
            .banner(false)
            .bootstrapEnvironment(false)
            .enableDefaultPropertySources(false)
            .properties(
                Map.of(
                    "micronaut.server.host", address.getAddress().getHostAddress(),
                    "micronaut.server.port", address.getPort() == 0 ? -1 : address.getPort(),
                    // The same as API Gateway's, so that clients meet one rule.
                    "micronaut.server.idle-timeout", "10m",
                    "micronaut.server.read-idle-timeout", "0s",
                    "micronaut.server.write-idle-timeout", "0s",
                    "micronaut.router.static-resources.client.paths", "classpath:public",
                    "micronaut.router.static-resources.client.mapping", "/**"))
            .singletons(socket, commands, gallery)
            .start();
  }

  /** A server whose own socket leads to these connections. It is not listening yet. */
  public static WebServer forGame(
      InetSocketAddress address, Connections connections, SlashCommands commands, Gallery gallery) {
    return new WebServer(address, connections, commands, gallery);
  }

  /** A server that sends clients to a socket elsewhere. It is not listening yet. */
  public static WebServer forSocketAt(
      InetSocketAddress address, URI socket, SlashCommands commands, Gallery gallery) {
    return new WebServer(address, new RemoteSocket(socket), commands, gallery);
  }

  /** Fails early, before any slow work, if the address cannot be had. */
  public static void checkFree(InetSocketAddress address) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(address);
    } catch (IOException e) {
      throw cannotListen(address, e);
    }
  }

  /** The host and port by which this machine reaches a listener. */
  public static String authority(InetAddress bound, int port) {
    String name =
        (bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound).getHostAddress();
    return (name.contains(":") ? "[" + name + "]" : name) + ":" + port;
  }

  /** The socket of a server that was made by {@link #forGame}. */
  public static URI socketOf(String page) {
    return URI.create(page.replaceFirst("^http", "ws") + GameSocket.PATH);
  }

  /** Starts to take connections, and returns the page's address. */
  public String listen() {
    try {
      int port = context.getBean(EmbeddedServer.class).start().getPort();
      return "http://" + authority(address.getAddress(), port);
    } catch (ServerStartupException e) {
      throw cannotListen(address, Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  @Override
  public void close() {

    context.close();
  }

  private static Failure cannotListen(InetSocketAddress address, Throwable cause) {
    String where = "Port " + address.getPort() + " of " + address.getHostString();
    return cause instanceof BindException && String.valueOf(cause.getMessage()).contains("in use")
        ? new Failure(
            where + " is already in use. Stop what is using it, or choose another with --port.",
            cause)
        : new Failure(
            where + " cannot be listened on (" + cause.getMessage() + "). Check --bind and --port.",
            cause);
  }
}
