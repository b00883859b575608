package io.wispmud.engine.input;

import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Ledger;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.sessions.Token;
import io.wispmud.engine.turn.Caller;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/**
 * Stores the reply to a line in the same commit as its effects, and sends it again if the client
 * repeats the line.
 */
final class StoredReplies {
  private StoredReplies() {}

  static void record(Turn turn, Ledger ledger, long line, long frame) {
    turn.caller().prompt();
    Caller caller = turn.caller();
    List<Output> sent = turn.outbox().addressedTo(caller.connection());
    Output[] kept =
        sent.stream()
            .filter(event -> !(event instanceof Output.SessionToken))
            .toArray(Output[]::new);
    Ledger.Reply reply = new Ledger.Reply(line, Json.write(kept), kept.length < sent.size());
    turn.presence().save(caller.session().with(ledger.after(reply, frame)));
    turn.outbox().acknowledge(caller.connection(), line);
  }

  /**
   * Resends the reply to a line. A line from before the latest frame has no stored reply, and is
   * only acknowledged.
   */
  static void repeat(Turn turn, long line) {
    String connection = turn.caller().connection();
    Session session = turn.caller().session();
    session
        .ledger()
        .replyTo(line)
        .ifPresent(
            reply -> {
              if (reply.loggedIn() && !session.hasEnded()) {
                Token token = turn.presence().newToken(session);
                turn.presence().save(session.alsoResumedBy(token));
                turn.outbox()
                    .send(connection, new Output.SessionToken(token.reveal(), line, false));
              }
              for (Output event : Json.read(reply.events(), Output[].class)) {
                turn.outbox().send(connection, event);
              }
            });
    turn.outbox().acknowledge(connection, line);
  }
}
