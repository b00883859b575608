package io.wispmud.bridges.networks;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.bridges.links.Lease;
import io.wispmud.bridges.links.Links;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.text.Words;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The game's side, with no portal. */
class NetworksTest {
  private final TestGame game = new TestGame(new NetworksFeature());
  private final Seat root = game.join("Root", Rank.OWNER);

  private void joinI3() {
    game.set("i3.router", "*test@127.0.0.1:1");
    game.skip(Duration.ofSeconds(3));
    game.run(
        turn -> {
          Lease.claim(turn, "I3", "a portal", true, "");
          RemoteMud.keep(
              turn,
              PortalNetwork.I3,
              List.of(
                  new RemoteMud(PortalNetwork.I3, "Far", ""),
                  new RemoteMud(PortalNetwork.I3, "Far Shore", "")));
        });
  }

  @Test
  void everyNetworkIsOffUntilTheOwnerGivesItAnAddress() {
    for (String network : List.of("irc", "grapevine", "i3", "i2")) {
      root.types(network + "admin status").sawSomewhere(" is off.");
    }
    Stream.of("mudlist", "who @far", "tell dee@far Hello.")
        .forEach(line -> root.isRefused(line, "on no network"));
    root.isRefused("config irc.server example.org", "ircs://HOST:PORT")
        .isRefused("ircadmin link public = wisp", "#wispmud");
    game.join("Ada", Rank.ADMIN).isRefused("config irc.server ircs://example.org", "Owner");
  }

  @Test
  void theLongestNameOfAGameWinsUnlessAnEqualsSignEndsIt() {
    joinI3();

    root.types("tell dee@far shore Hello.", "tell dee@far = shore Hello.")
        .isRefused("tell dee@nowhere Hello.", "mudlist");

    assertThat(
            game.<List<InterMudRequest>>call(
                turn -> InterMudRequest.waiting(turn, PortalNetwork.I3)))
        .extracting(request -> request.mud() + ": " + request.text())
        .containsExactly("Far Shore: Hello.", "Far: shore Hello.");
  }

  @Test
  void nothingIsTakenWithNoPortalOrPastFiveWaiting() {
    joinI3();
    IntStream.range(0, 5).forEach(index -> root.types("who @far"));

    root.isRefused("who @far", "Wait a moment");
    game.skip(Lease.TERM);
    root.isRefused("who @far", "cannot reach other games");
  }

  @Test
  void aLineThatAnotherGameRelayedGoesOverNoOtherLink() {
    joinI3();
    root.types("i3admin link public = one", "i3admin link public = two");
    game.skip(Duration.ofSeconds(3));
    Links links = new Links(PortalNetwork.I3);

    for (String name : List.of("Dee", "(IRC) Eli")) {
      game.run(
          turn ->
              links
                  .all(turn)
                  .get(0)
                  .relay(
                      turn,
                      PortalNetwork.I3.speaker(name, name, "Far"),
                      new Words("Hello.", false)));
    }

    assertThat(
            game.<List<Long>>call(
                turn -> links.all(turn).stream().map(link -> links.waiting(turn, link)).toList()))
        .containsExactly(0L, 1L);
  }
}
