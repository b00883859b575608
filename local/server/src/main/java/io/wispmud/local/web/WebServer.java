package io.wispmud.local.web;

import io.micronaut.context.ApplicationContext;
import io.micronaut.http.server.exceptions.ServerStartupException;
import io.micronaut.runtime.server.EmbeddedServer;
import io.wispmud.engine.services.PortraitStore;
import io.wispmud.local.process.CliFailure;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.Map;
import java.util.Objects;

/**
 * The HTTP server. It serves the web client, and either hosts the game's WebSocket or points the
 * client to one elsewhere.
 */
public final class WebServer implements AutoCloseable {
  private final ApplicationContext context;
  private final InetSocketAddress address;

  private WebServer(
      InetSocketAddress address,
      Object socket,
      SlashCommandHandler commands,
      PortraitStore gallery) {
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
                    // The same timeout as API Gateway's, so that both hosts behave alike.
                    "micronaut.server.idle-timeout", "10m",
                    "micronaut.server.read-idle-timeout", "0s",
                    "micronaut.server.write-idle-timeout", "0s",
                    "micronaut.router.static-resources.client.paths", "classpath:public",
                    "micronaut.router.static-resources.client.mapping", "/**"))
            .singletons(socket, commands, gallery)
            .start();
  }

  /** Creates a server that hosts the game's WebSocket. It is not listening yet. */
  public static WebServer forGame(
      InetSocketAddress address,
      LocalSockets localSockets,
      SlashCommandHandler commands,
      PortraitStore gallery) {
    return new WebServer(address, localSockets, commands, gallery);
  }

  /** Creates a server that points clients to a WebSocket elsewhere. It is not listening yet. */
  public static WebServer forSocketAt(
      InetSocketAddress address, URI socket, SlashCommandHandler commands, PortraitStore gallery) {
    return new WebServer(address, new RemoteSocketUrl(socket), commands, gallery);
  }

  /** Fails if the address cannot be bound. Call it before any slow work. */
  public static void checkFree(InetSocketAddress address) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(address);
    } catch (IOException e) {
      throw cannotListen(address, e);
    }
  }

  /** Returns the {@code host:port} at which this machine can reach a bound address. */
  public static String authority(InetAddress bound, int port) {
    String name =
        (bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound).getHostAddress();
    return (name.contains(":") ? "[" + name + "]" : name) + ":" + port;
  }

  /** Returns the WebSocket URL of a server made by {@link #forGame}, given its page's URL. */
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

  private static CliFailure cannotListen(InetSocketAddress address, Throwable cause) {
    String where = "Port " + address.getPort() + " of " + address.getHostString();
    return cause instanceof BindException && String.valueOf(cause.getMessage()).contains("in use")
        ? new CliFailure(
            where + " is already in use. Stop what is using it, or choose another with --port.",
            cause)
        : new CliFailure(
            where + " cannot be listened on (" + cause.getMessage() + "). Check --bind and --port.",
            cause);
  }
}
