package io.wispmud.bridges.portal.i2;

import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.PeerAddress;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Handles an Intermud-2 peer's requests. A repeated request gets the same reply, and has no second
 * effect.
 */
final class I2RequestHandler {
  private static final Duration REMEMBERED = Duration.ofMinutes(1);
  private static final int MOST_REMEMBERED = 200;

  private record Given(I2Message reply, Instant at) {}

  private final I2Config plan;
  private final GameAccess game;
  private final Map<String, Given> given = new LinkedHashMap<>();

  I2RequestHandler(I2Config plan, GameAccess game) {
    this.plan = plan;
    this.game = game;
  }

  Optional<I2Message> to(PeerAddress peer, I2Message request) {
    if (request.get("ID").isEmpty()) {
      return Optional.of(reply(peer, request))
          .filter(reply -> !reply.get(I2Message.DATA).isEmpty());
    }
    given.values().removeIf(each -> each.at().plus(REMEMBERED).isBefore(Instant.now()));
    if (given.size() >= MOST_REMEMBERED) {
      given.remove(given.keySet().iterator().next());
    }
    // A peer that has restarted counts from 1 again, so the ID alone does not mark a repeat.
    return Optional.of(
        given
            .computeIfAbsent(
                Secrets.hash(request.toString()),
                same -> new Given(reply(peer, request), Instant.now()))
            .reply());
  }

  private I2Message reply(PeerAddress peer, I2Message request) {
    String data = request.get(I2Message.DATA);
    Speaker from =
        PortalNetwork.I2.speaker(
            English.capitalise(request.get("SND")), request.get("SND"), peer.name());
    I2Message reply =
        I2Message.request("reply").with("ID", request.get("ID")).with("RCPNT", request.get("SND"));
    return switch (request.get("REQ")) {
      case "ping" -> reply.with(I2Message.DATA, plan.name() + " is alive.\n");
      case "query" ->
          reply.with("QUERY", Literals.crop(data, 40)).with(I2Message.DATA, query(data));
      case "channel" -> {
        if (request.get("CMD").matches("|emote")) {
          game.say(request.get("CHANNEL"), from, data, request.get("CMD").equals("emote"));
        }
        yield reply;
      }
      case "tell" ->
          reply.with(
              I2Message.DATA,
              game.tell(from, request.get("RCPNT"), data, false).orElse("Your words are passed on.")
                  + "\n");
      case "who" -> reply.with(I2Message.DATA, who(game.names()));
      case "finger" ->
          reply.with(
              I2Message.DATA,
              game.finger(data)
                  .map(found -> found.name() + " is playing " + plan.name() + ".\n")
                  .orElse("Nobody of that name is playing.\n"));
      default -> reply;
    };
  }

  private String query(String what) {
    return switch (what) {
      case "commands" -> "channel:finger:ping:query:reply:tell:who";
      case "list" -> "commands:email:inetd:list:time:version";
      case "email" -> plan.email();
      case "inetd", "version" -> "WispMUD";
      case "time" -> Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
      default -> "";
    };
  }

  private static String who(List<String> names) {
    return names.isEmpty()
        ? "Nobody is playing.\n"
        : English.tally(names.size(), "player") + " online: " + String.join(", ", names) + "\n";
  }
}
