package io.wispmud.engine.turn;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Login;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.things.Npc;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of whose input a turn is running, which changes while it acts as another session or
 * as an NPC.
 */
final class CurrentCaller {
  private final Turn turn;
  private @Nullable Caller caller;

  CurrentCaller(Turn turn) {
    this.turn = turn;
  }

  /** Empty in the turn of a timer or a tick. */
  Optional<Caller> find() {
    return Optional.ofNullable(caller);
  }

  Caller get() {
    return requireNonNull(caller, "no session began this turn");
  }

  void set(Peer peer, String session) {
    caller = new Caller(turn, peer, session);
  }

  void actAs(Online seat, Runnable rules) {
    switchTo(
        new Peer(requireNonNull(seat.connection()), seat.address(), turn.now()),
        seat.session(),
        () -> {
          rules.run();
          get().prompt();
        });
  }

  /**
   * The NPC gets an account and a session that exist only in this turn, and its output is dropped.
   */
  void actAs(Npc npc, Runnable rules) {
    String session = Npc.ACCOUNT + "/" + npc.id();
    turn.rows()
        .imagine(
            Account.ROW.at(Npc.ACCOUNT), Account.of(Npc.ACCOUNT, "an NPC", Rank.PLAYER, false));
    turn.rows()
        .imagine(
            Session.ROW.at(session),
            Session.start(session).playing(new Login(Npc.ACCOUNT, npc.id())));
    turn.world().animate(npc);
    try {
      switchTo(new Peer(session, "", turn.now()), session, rules);
    } finally {
      turn.outbox().discard(session);
    }
  }

  private void switchTo(Peer peer, String session, Runnable rules) {
    Caller own = caller;
    set(peer, session);
    try {
      rules.run();
    } finally {
      caller = own;
    }
  }
}
