package io.wispmud.bridges.portal.i2;

import io.wispmud.bridges.links.Line;
import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.bridges.networks.InterMudRequest;
import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.MudDirectory;
import io.wispmud.bridges.portal.supervisor.NetworkConnection;
import io.wispmud.bridges.portal.supervisor.PeerAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The game's connection to Intermud-2. It sends lines and requests, and retries requests that get
 * no reply.
 */
final class I2Connection implements NetworkConnection {
  private static final Duration PING = Duration.ofMinutes(5);
  private static final Duration REPLY = Duration.ofSeconds(4);
  private static final int TRIES = 3;

  /** A request that is sent again until it has a reply. {@code request} is empty for a ping. */
  private record Unanswered(
      PeerAddress peer,
      I2Message fields,
      Optional<InterMudRequest> request,
      int tries,
      Instant due) {}

  private final I2Config plan;
  private final GameAccess game;
  private final I2Socket peers;
  private final I2RequestHandler i2RequestHandler;
  private final MudDirectory muds;
  private final Map<String, Unanswered> unanswered = new HashMap<>();
  private Instant nextPing = Instant.EPOCH;
  private boolean live;

  I2Connection(I2Config plan, GameAccess game) {
    this.plan = plan;
    this.game = game;
    peers = new I2Socket(plan, game, this::take);
    i2RequestHandler = new I2RequestHandler(plan, game);
    muds = new MudDirectory(game, PortalNetwork.I2);
    muds.show();
    pingAll();
  }

  /** UDP has no connection, so this is live once any peer's address has been resolved. */
  @Override
  public boolean isLive() {
    return live;
  }

  @Override
  public void attend(List<Link> enabled) {
    if (nextPing.isBefore(Instant.now())) {
      pingAll();
    }
    Map.copyOf(unanswered)
        .forEach(
            (id, each) -> {
              if (each.due().isBefore(Instant.now()) && each.tries() < TRIES) {
                insist(each.peer(), each.fields(), each.request(), each.tries());
              } else if (each.due().isBefore(Instant.now())) {
                unanswered.remove(id);
                each.request()
                    .ifPresentOrElse(
                        request -> game.questions().refuse(request::equals, "it has not answered."),
                        () -> muds.down(each.peer().name()));
              }
            });
  }

  /** Games do not reply to a channel's line, so it is sent once. */
  @Override
  public void send(String channel, Line line) {
    String command = line.words().pose() ? "emote" : "";
    I2Message fields =
        I2Message.request("channel")
            .with(
                "SND", ForeignText.forLpc(line.speaker().isEmpty() ? plan.name() : line.speaker()))
            .with("channel", channel)
            .with("CHANNEL", channel)
            .with("cmd", command)
            .with("CMD", command)
            .with(I2Message.DATA, ForeignText.forLpc(line.words().text()));
    plan.peers().forEach(peer -> peers.send(peer, fields));
  }

  @Override
  public void ask(InterMudRequest request) {
    I2Message fields =
        switch (request.sort()) {
          case TELL ->
              I2Message.request("tell")
                  .with("RCPNT", request.user().toLowerCase(Locale.ROOT))
                  .with(I2Message.DATA, ForeignText.forLpc(request.text()));
          case WHO -> I2Message.request("who");
          case FINGER ->
              I2Message.request("finger")
                  .with(I2Message.DATA, request.user().toLowerCase(Locale.ROOT));
        };
    plan.peers().stream()
        .filter(peer -> request.isTo(peer.name()))
        .findFirst()
        .ifPresentOrElse(
            peer ->
                insist(peer, numbered(fields.with("SND", request.from())), Optional.of(request), 0),
            () -> game.questions().refuse(request::equals, "it is no longer a peer."));
  }

  @Override
  public void close() {
    peers.close();
  }

  private void pingAll() {
    nextPing = Instant.now().plus(PING);
    plan.peers()
        .forEach(
            peer ->
                peers.find(
                    peer,
                    () -> {
                      live = true;
                      insist(peer, numbered(I2Message.request("ping")), Optional.empty(), 0);
                    }));
  }

  private void insist(
      PeerAddress peer, I2Message fields, Optional<InterMudRequest> request, int tries) {
    unanswered.put(
        fields.get("ID"),
        new Unanswered(peer, fields, request, tries + 1, Instant.now().plus(REPLY)));
    peers.send(peer, fields);
  }

  private I2Message numbered(I2Message fields) {
    return fields.with("ID", String.valueOf(peers.nextId()));
  }

  private void take(PeerAddress peer, I2Message fields) {
    muds.up(peer.name(), peer.host());
    if (!fields.get("REQ").equals("reply")) {
      i2RequestHandler.to(peer, fields).ifPresent(reply -> peers.send(peer, reply));
      return;
    }
    Optional.ofNullable(unanswered.get(fields.get("ID")))
        .filter(each -> each.peer().equals(peer))
        .ifPresent(
            each -> {
              unanswered.remove(fields.get("ID"));
              each.request()
                  .ifPresent(
                      request ->
                          game.questions().answer(request::equals, fields.get(I2Message.DATA)));
            });
  }
}
