package io.wispmud.bridges;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gate only compares text, so none of these hosts is looked up or dialled. */
class LoopbackGateTest {
  private final LoopbackGate gate = new LoopbackGate();

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "127.0.0.1", "127.0.0.3", "[::1]"})
  void loopbackPasses(String host) {
    gate.admit(host);

    gate.assertNothingWasRefused();
  }

  @ParameterizedTest
  @ValueSource(strings = {"192.0.2.1", "127.0.0.1.invalid", "localhost.invalid", "127.0.0.999"})
  void anyOtherHostIsRefusedAndFailsOneTest(String host) {
    assertThatThrownBy(() -> gate.admit(host)).isInstanceOf(IllegalStateException.class);

    assertThatThrownBy(gate::assertNothingWasRefused).hasMessageContaining(host);
    gate.assertNothingWasRefused();
  }
}
