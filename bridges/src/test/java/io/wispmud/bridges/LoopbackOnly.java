package io.wispmud.bridges;

import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Fails a test, instead of connecting, if it dials beyond loopback. JUnit loads it as a service in
 * every module that has the bridges' tests on its class path.
 *
 * <p>It is the JVM's proxy selector, which the JDK's HTTP and WebSocket clients, URL connections,
 * plain sockets and OkHttp all ask before they connect. Netty, datagrams and a client that is given
 * a proxy of its own do not ask.
 */
public final class LoopbackOnly extends ProxySelector
    implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  private final LoopbackGate gate = new LoopbackGate();

  @Override
  public void beforeAll(ExtensionContext context) {
    // The AWS SDK calls the instance metadata service without asking the selector.
    System.setProperty("aws.disableEc2Metadata", "true");
    ProxySelector.setDefault(this);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    gate.assertNothingWasRefused();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    gate.assertNothingWasRefused();
  }

  @Override
  public List<Proxy> select(URI uri) {
    gate.admit(String.valueOf(uri.getHost()));
    return List.of(Proxy.NO_PROXY);
  }

  @Override
  public void connectFailed(URI uri, SocketAddress proxy, IOException failure) {}
}
