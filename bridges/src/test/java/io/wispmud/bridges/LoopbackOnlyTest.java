package io.wispmud.bridges;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.ProxySelector;
import org.junit.jupiter.api.Test;

class LoopbackOnlyTest {
  @Test
  void aTestGetsItWithoutAsking() {
    assertThat(ProxySelector.getDefault()).isInstanceOf(LoopbackOnly.class);
  }
}
