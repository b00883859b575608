package io.wispmud.local.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.server.types.files.StreamedFile;
import io.wispmud.engine.rows.Json;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Serves config.json, which gives the web client the WebSocket URL, and serves the client's page at
 * /admin.
 */
@Controller
final class SiteEndpoint {
  private final Optional<RemoteSocketUrl> remote;

  SiteEndpoint(Optional<RemoteSocketUrl> remote) {
    this.remote = remote;
  }

  @Get(uri = "/config.json", produces = MediaType.APPLICATION_JSON)
  String config(HttpRequest<?> request) {
    return Json.write(
        Map.of(
            "socket",
            remote.map(socket -> socket.url().toString()).orElseGet(() -> ownSocket(request))));
  }

  /** The admin interface is the same page as the game; its script checks the URL. */
  @Get(uri = "/admin", produces = MediaType.TEXT_HTML)
  Optional<StreamedFile> admin() {
    return Optional.ofNullable(SiteEndpoint.class.getResource("/public/index.html"))
        .map(StreamedFile::new);
  }

  /**
   * Builds the URL from the request's headers, since behind a proxy the public address differs from
   * the one that the server listens on.
   */
  private static String ownSocket(HttpRequest<?> request) {
    String scheme = "https".equals(request.getHeaders().get("X-Forwarded-Proto")) ? "wss" : "ws";
    InetSocketAddress local = request.getServerAddress();
    return scheme
        + "://"
        + Objects.requireNonNullElse(
            request.getHeaders().get("Host"), local.getHostString() + ":" + local.getPort())
        + GameSocket.PATH;
  }
}
