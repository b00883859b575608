package io.wispmud.bridges.portal.supervisor;

import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.links.Links;
import io.wispmud.bridges.links.Network;
import io.wispmud.bridges.links.Setback;
import io.wispmud.bridges.networks.InterMudRequest;
import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.engine.turn.Turns;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Passes the game's enabled links, players' requests and channel lines to a live connection. */
final class OutgoingTraffic {
  /**
   * The time limit for one round of sending, so that the supervisor can renew its lease in time.
   */
  private static final Duration STINT = Duration.ofSeconds(2);

  private record Due(List<Link> enabled, List<Link> behind, List<InterMudRequest> requests) {}

  private final Turns turns;
  private final PortalNetwork net;
  private final Links links;
  private final NetworkConnection connection;
  private final GameAccess game;
  private final SendRateLimiter pace;
  private final Map<String, Instant> resting = new HashMap<>();
  private final Map<String, Instant> served = new HashMap<>();

  OutgoingTraffic(
      Turns turns,
      PortalNetwork net,
      NetworkConnection connection,
      GameAccess game,
      SendRateLimiter pace) {
    this.turns = turns;
    this.net = net;
    this.connection = connection;
    this.game = game;
    this.pace = pace;
    links = new Links(net);
  }

  /** Does one round of sending. Throws a {@link Setback} if the connection has failed. */
  void attend() {
    Instant until = Instant.now().plus(STINT);
    Due due =
        turns.call(
            turn ->
                new Due(
                    links.all(turn).stream().filter(Link::enabled).toList(),
                    links.behind(turn),
                    net == PortalNetwork.IRC ? List.of() : InterMudRequest.waiting(turn, net)));
    connection.attend(due.enabled());
    game.attend();
    for (InterMudRequest request : due.requests()) {
      if (Instant.now().isAfter(until) || !pace.take(Instant.now()).isZero()) {
        return;
      }
      game.questions().add(request);
      connection.ask(request);
      turns.run(turn -> request.sent(turn, net));
    }
    // The links share one rate limit, so the one that has waited longest goes first.
    for (Link link :
        due.behind().stream()
            .sorted(Comparator.comparing(each -> served.getOrDefault(each.id(), Instant.EPOCH)))
            .toList()) {
      Instant now = Instant.now();
      if (now.isBefore(until) && now.isAfter(resting.getOrDefault(link.id(), Instant.EPOCH))) {
        resting.put(
            link.id(),
            now.plus(links.carry(turns, link, (same, dispatch) -> send(dispatch, until))));
      }
    }
  }

  private Network.Receipt send(Network.Dispatch dispatch, Instant until) {
    Duration wait = Instant.now().isAfter(until) ? Duration.ZERO : pace.take(Instant.now());
    if (!wait.isZero() || Instant.now().isAfter(until)) {
      throw Setback.rateLimit(wait);
    }
    served.put(dispatch.link().id(), Instant.now());
    dispatch.lines().forEach(line -> connection.send(dispatch.link().remote(), line));
    return new Network.Receipt("", Duration.ZERO);
  }
}
