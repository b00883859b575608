package io.wispmud.engine.input;

import io.wispmud.engine.events.Greeted;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.protocol.ClientFrame;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.PortalKey;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.sessions.Token;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.time.Instant;
import java.util.Optional;

/** Answers {@code hello}, by starting a session or by moving one to this connection. */
final class HelloHandler {
  private final Turns turns;

  HelloHandler(Turns turns) {
    this.turns = turns;
  }

  void answer(Peer peer, ClientFrame.Hello hello) {
    turns.run(
        turn -> {
          ClientFrame.Via via = hello.via();
          if (hello.protocol() != ClientFrame.PROTOCOL) {
            refuse(
                turn,
                peer,
                "This server speaks protocol 1. Send {\"type\":\"hello\",\"protocol\":1}.");
          } else if (via == null) {
            greet(turn, peer, hello);
          } else if (PortalKey.isGood(turn.rows(), via.key())) {
            greet(turn, peer.from(via.address()), hello);
          } else {
            refuse(turn, peer, "The game does not know that portal's key.");
          }
        });
  }

  private static void refuse(Turn turn, Peer peer, String reason) {
    turn.outbox().send(peer.connection(), Output.text(Kind.ERROR, Text.of(reason)));
  }

  private static void greet(Turn turn, Peer peer, ClientFrame.Hello hello) {
    String resume = hello.resume();
    Optional<Session> current =
        turn.presence().sessionOn(peer.connection()).filter(session -> !session.hasEnded());
    Optional<Token> offered = Token.parse(resume);
    Optional<Session> resumed =
        offered.flatMap(
            token ->
                turn.rows()
                    .get(Session.ROW.at(token.session()))
                    .filter(session -> session.isResumedBy(token)));
    if (resumed.isPresent() && turn.presence().hasOvertaken(resumed.get(), peer)) {
      turn.outbox().sendLast(peer.connection(), Output.SUPERSEDED);
      return;
    }
    // A repeated hello keeps the session that the first one made.
    Optional<Session> kept =
        resumed.or(
            () -> current.filter(session -> resume.isEmpty() || session.ledger().ack() == 0));
    if (current.isPresent() && !current.equals(kept)) {
      turn.presence().drop(peer.connection());
    }
    if (resumed.isPresent()) {
      if (!hello.handover()) {
        Optional.ofNullable(resumed.get().connection())
            .filter(old -> !old.equals(peer.connection()))
            .ifPresent(old -> turn.outbox().sendLast(old, Output.SUPERSEDED));
      }
      Instant awaySince =
          turn.presence()
              .seatOf(resumed.get())
              .filter(seat -> !seat.isConnected())
              .map(Online::since)
              .orElse(turn.now().plusMillis(1));
      open(turn, peer, resumed.get(), offered.orElseThrow(), true);
      if (resumed.get().login() != null) {
        turn.publish(new Resumed(turn.caller().seat(), hello.seen(), awaySince));
      }
      turn.caller().prompt();
      return;
    }
    Session session = kept.orElseGet(() -> start(turn));
    Token token = turn.presence().newToken(session);
    open(turn, peer, session.alsoResumedBy(token), token, false);
    if (kept.isEmpty()) {
      turn.publish(new Greeted());
    }
    turn.caller().prompt();
  }

  private static Session start(Turn turn) {
    Session session = Session.start(turn.newId());
    turn.rows().unused(Session.ROW.at(session.id()));
    return session;
  }

  private static void open(Turn turn, Peer peer, Session session, Token token, boolean resumed) {
    turn.presence().attach(session, peer);
    turn.answer(peer, session.id());
    turn.outbox()
        .send(
            peer.connection(),
            new Output.SessionToken(token.reveal(), session.ledger().ack(), resumed));
  }
}
