package io.wispmud.bridges.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.wispmud.bridges.LoopbackGate;
import io.wispmud.bridges.networks.NetworksFeature;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;

/**
 * The base class of the portal's tests: a game with an owner and a portal. The threads are real,
 * and the game's clock is fake.
 */
abstract class PortalTestBase {
  final MemoryStore memory = new MemoryStore();
  final TestGame game = new TestGame(memory, new NetworksFeature());
  final Rig.Chair root = game.join("Root", Rank.OWNER);
  private final List<Portal> portals = new ArrayList<>();
  private final LoopbackGate gate = new LoopbackGate();

  @AfterEach
  void closePortals() {
    portals.forEach(Portal::close);
    gate.assertNothingWasRefused();
  }

  Portal open(Map<String, String> secrets) {
    cachesLapse();
    Portal portal =
        new Portal(
            game.engine().turns(),
            secrets,
            "portal" + portals.size(),
            Duration.ofMillis(20),
            (host, dial) -> {
              gate.admit(host);
              dial.run();
            });
    portals.add(portal);
    return portal;
  }

  void cachesLapse() {
    game.skip(Duration.ofSeconds(3));
  }

  /** Types a line repeatedly, until its answer contains {@code words}. */
  void soonShows(String line, String words) {
    soon(() -> root.types(line).sawSomewhere(words));
  }

  List<String> logged() {
    return game.call(
        turn ->
            ChannelLog.after(turn, "public", 0, 10_000).stream()
                .map(post -> post.speaker().name() + post.words().afterName())
                .toList());
  }

  static void soon(ThrowingRunnable assertion) {
    await().atMost(Duration.ofSeconds(40)).pollInSameThread().untilAsserted(assertion);
  }

  /** Takes what a stand-in has received, up to the first item that contains the given text. */
  static String next(BlockingQueue<String> received, String containing) {
    List<String> skipped = new ArrayList<>();
    soon(
        () -> {
          while (!received.isEmpty()
              && skipped.stream().noneMatch(each -> each.contains(containing))) {
            skipped.add(received.remove());
          }
          assertThat(skipped).anyMatch(each -> each.contains(containing));
        });
    return skipped.get(skipped.size() - 1);
  }
}
