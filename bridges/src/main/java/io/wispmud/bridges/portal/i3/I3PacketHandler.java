package io.wispmud.bridges.portal.i3;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.bridges.networks.InterMudRequest;
import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.MudDirectory;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Handles and answers the packets that arrive by Intermud-3. */
final class I3PacketHandler {
  private static final int UP = -1;

  private final I3Config plan;
  private final GameAccess game;
  private final Consumer<I3Packet> router;
  private final MudDirectory muds;

  I3PacketHandler(I3Config plan, GameAccess game, Consumer<I3Packet> router) {
    this.plan = plan;
    this.game = game;
    this.router = router;
    muds = new MudDirectory(game, PortalNetwork.I3);
  }

  void take(I3Packet packet, boolean fromRouter) {
    switch (packet.type()) {
      case "mudlist", "mudlist-delta", "mudlist-altered" -> {
        if (fromRouter) {
          packet.body(1).properties().forEach(each -> list(each.getKey(), each.getValue()));
        }
      }
      case "channel-m" -> say(packet, packet.speaker(1), packet.text(2), false);
      case "channel-e" ->
          say(packet, packet.speaker(1), pose(packet.text(2), packet.speaker(1)), true);
      case "channel-t" ->
          say(
              packet,
              packet.speaker(5),
              pose(
                  packet
                      .text(3)
                      .replace("$O", Literals.crop(packet.text(6) + "@" + packet.text(1), 80)),
                  packet.speaker(5)),
              true);
      case "tell" -> tell(packet, packet.text(1), false);
      case "emoteto" -> tell(packet, pose(packet.text(1), packet.speaker(0)), true);
      case "who-req" ->
          reply(
              packet,
              "who-reply",
              game.who().stream()
                  .map(each -> List.of(each.name(), each.idleSeconds(), ""))
                  .toList());
      case "finger-req" ->
          game.finger(packet.text(0))
              .ifPresentOrElse(
                  found ->
                      reply(
                          packet,
                          "finger-reply",
                          found.name(),
                          0,
                          0,
                          0,
                          0,
                          found.idleSeconds(),
                          0,
                          0,
                          0),
                  () -> refuse(packet, "unk-user", "Nobody of that name is playing."));
      case "who-reply" ->
          game.questions().answer(asked(packet, InterMudRequest.Sort.WHO), who(packet.body(0)));
      case "finger-reply" ->
          game.questions().answer(asked(packet, InterMudRequest.Sort.FINGER), finger(packet));
      case "error" -> error(packet, fromRouter);
      case "chan-who-req", "chan-user-req", "auth-mud-req" ->
          refuse(packet, "not-imp", "This game does not offer that.");
      default -> {}
    }
  }

  private void list(String name, JsonNode info) {
    if (info.path(0).asInt() == UP && !name.equalsIgnoreCase(plan.name())) {
      muds.up(
          name,
          I3Packet.textOf(info.path(5))
              + (info.path(2).asInt() > 0
                  ? ", " + I3Packet.textOf(info.path(1)) + ":" + info.path(2).asInt()
                  : ""));
    } else {
      muds.down(name);
    }
  }

  /** Relays a channel line, unless it is this game's own, which the router sends back. */
  private void say(I3Packet packet, Speaker speaker, String text, boolean pose) {
    if (!packet.mud().equalsIgnoreCase(plan.name())) {
      game.say(packet.text(0), speaker, text, pose);
    }
  }

  private void tell(I3Packet packet, String text, boolean pose) {
    game.tell(packet.speaker(0), packet.toUser(), text, pose)
        .ifPresent(why -> refuse(packet, "unk-user", why));
  }

  /** An error may carry the packet that caused it, which says what it is about. */
  private void error(I3Packet packet, boolean fromRouter) {
    I3Packet cause = new I3Packet(packet.body(2));
    String why = packet.text(1).isBlank() ? packet.text(0) : packet.text(1);
    if (cause.type().startsWith("channel-")) {
      if (fromRouter) {
        game.report(
            cause.text(0),
            Optional.of(
                GameAccess.setup(
                    "The router says " + Literals.quote(ForeignText.plain(why)) + ".")));
      }
    } else {
      game.questions()
          .refuse(
              request ->
                  request.from().equalsIgnoreCase(packet.toUser())
                      && (fromRouter || request.isTo(packet.mud()))
                      && (cause.type().isEmpty()
                          || (cause.type().startsWith(Setting.show(request.sort()))
                              && request.isTo(I3Packet.textOf(cause.fields().path(4)))
                              && (request.sort() != InterMudRequest.Sort.TELL
                                  || request.user().equalsIgnoreCase(cause.toUser())))),
              why);
    }
  }

  private void refuse(I3Packet packet, String code, String why) {
    reply(packet, "error", code, why, packet.fields());
  }

  private void reply(I3Packet packet, String type, Object... body) {
    // A packet with no target would go to every game.
    if (!packet.mud().isEmpty()) {
      router.accept(I3Packet.of(type, plan.name(), "", packet.mud(), packet.user(), body));
    }
  }

  private static Predicate<InterMudRequest> asked(I3Packet packet, InterMudRequest.Sort sort) {
    return request ->
        request.sort() == sort
            && request.isTo(packet.mud())
            && request.from().equalsIgnoreCase(packet.toUser());
  }

  /**
   * Converts an emote, in which $N stands for the speaker. A leading $N is dropped, because the
   * game puts the name first itself.
   */
  private static String pose(String text, Speaker speaker) {
    return Literals.crop(text.replaceFirst("^\\$N", ""), 7000).replace("$N", speaker.name());
  }

  private static String who(JsonNode rows) {
    return rows.isEmpty()
        ? "Nobody is playing."
        : rows.valueStream()
            .map(
                row ->
                    ForeignText.plain(
                        I3Packet.textOf(row.path(0))
                            + idle(row.path(1))
                            + " "
                            + I3Packet.textOf(row.path(2))))
            .collect(Collectors.joining("\n"));
  }

  private static String finger(I3Packet packet) {
    List<String> labels =
        List.of("Name", "Title", "Real name", "Mail", "Last seen", "", "From", "Level", "More");
    return IntStream.range(0, labels.size())
            .filter(index -> !packet.text(index).isBlank())
            .mapToObj(index -> labels.get(index) + ": " + packet.text(index) + "\n")
            .collect(Collectors.joining())
        + (packet.body(5).asLong(-1) < 0 ? "Not playing" : "Playing" + idle(packet.body(5)));
  }

  private static String idle(JsonNode seconds) {
    return seconds.asLong() < 60
        ? ""
        : " (idle " + English.tally(seconds.asLong() / 60, "minute") + ")";
  }
}
