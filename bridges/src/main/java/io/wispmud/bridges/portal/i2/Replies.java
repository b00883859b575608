package io.wispmud.bridges.portal.i2;

import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.bridges.portal.keeper.Address;
import io.wispmud.bridges.portal.keeper.Desk;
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
final class Replies {
  private static final Duration REMEMBERED = Duration.ofMinutes(1);
  private static final int MOST_REMEMBERED = 200;

  private record Given(Fields reply, Instant at) {}

  private final I2Plan plan;
  private final Desk desk;
  private final Map<String, Given> given = new LinkedHashMap<>();

  Replies(I2Plan plan, Desk desk) {
    this.plan = plan;
    this.desk = desk;
  }

  Optional<Fields> to(Address peer, Fields request) {
    if (request.get("ID").isEmpty()) {
      return Optional.of(reply(peer, request)).filter(reply -> !reply.get(Fields.DATA).isEmpty());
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

  private Fields reply(Address peer, Fields request) {
    String data = request.get(Fields.DATA);
    Speaker from =
        PortalNetwork.I2.speaker(
            English.capitalise(request.get("SND")), request.get("SND"), peer.name());
    Fields reply =
        Fields.request("reply").with("ID", request.get("ID")).with("RCPNT", request.get("SND"));
    return switch (request.get("REQ")) {
      case "ping" -> reply.with(Fields.DATA, plan.name() + " is alive.\n");
      case "query" -> reply.with("QUERY", Literals.crop(data, 40)).with(Fields.DATA, query(data));
      case "channel" -> {
        if (request.get("CMD").matches("|emote")) {
          desk.say(request.get("CHANNEL"), from, data, request.get("CMD").equals("emote"));
        }
        yield reply;
      }
      case "tell" ->
          reply.with(
              Fields.DATA,
              desk.tell(from, request.get("RCPNT"), data, false).orElse("Your words are passed on.")
                  + "\n");
      case "who" -> reply.with(Fields.DATA, who(desk.names()));
      case "finger" ->
          reply.with(
              Fields.DATA,
              desk.finger(data)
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
