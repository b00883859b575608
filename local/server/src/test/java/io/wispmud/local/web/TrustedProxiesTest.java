package io.wispmud.local.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustedProxiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "198.51.100.1 | 203.0.113.5 | 198.51.100.1",
        "127.0.0.1 | 203.0.113.5 | 203.0.113.5",
        "127.0.0.1 | 192.0.2.66, 203.0.113.5 | 203.0.113.5",
        "127.0.0.1 | 192.0.2.66, 203.0.113.5, 10.1.2.3 | 203.0.113.5",
        "127.0.0.1 | 2001:db8::1 | 2001:db8::1",
        "::1 | 203.0.113.5 | ::1",
        "127.0.0.1 | 203.0.113.5, example.org | 127.0.0.1"
      })
  void onlyWhatATrustedProxyAddedIsBelieved(String peer, String header, String origin)
      throws IOException {
    assertThat(
            TrustedProxies.trusting(List.of("127.0.0.1", "10.0.0.0/8"))
                .of(InetAddress.getAllByName(peer)[0], List.of(header)))
        .isEqualTo(InetAddress.getAllByName(origin)[0]);
  }
}
