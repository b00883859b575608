package io.wispmud.bridges;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Refuses any host but loopback, without looking it up. It remembers each refusal, because the code
 * under test may take the exception for an outage and go on.
 */
public final class LoopbackGate {
  private static final String LOOPBACK =
      "localhost|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|\\[(::1|0:0:0:0:0:0:0:1)]";

  private final List<String> refused = new CopyOnWriteArrayList<>();

  public void admit(String host) {
    if (!host.matches(LOOPBACK)) {
      refused.add(host);
      throw new IllegalStateException("A test may not dial " + host);
    }
  }

  /** Fails if a host has been refused since the last call. */
  public void assertNothingWasRefused() {
    List<String> hosts = List.copyOf(refused);
    refused.removeAll(hosts);
    assertThat(hosts).as("hosts beyond loopback that the code tried to dial").isEmpty();
  }
}
