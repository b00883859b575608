package io.wispmud.bridges.portal.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SendRateLimiterTest {
  @Test
  void aBurstIsFollowedByOneInEachIntervalAndRestEarnsNoMoreThanABurst() {
    SendRateLimiter pace = new SendRateLimiter(3, Duration.ofSeconds(2));

    assertThat(
            Stream.of(100, 100, 100, 100, 101, 102, 102, 900, 900, 900, 900)
                .map(second -> pace.take(Instant.ofEpochSecond(second)).toSeconds()))
        .containsExactly(0L, 0L, 0L, 2L, 1L, 0L, 2L, 0L, 0L, 0L, 2L);
  }
}
