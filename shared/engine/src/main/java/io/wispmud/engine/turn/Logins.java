package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Admitting;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.Recast;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Asked;
import io.wispmud.engine.sessions.Login;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.sessions.Simulated;
import io.wispmud.engine.sessions.Token;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Logs sessions in and out, and gives them characters, as {@link SessionMode} allows. */
@PluginApi
public final class Logins {
  /** Ending all of an account's sessions must fit one commit. */
  private static final int MOST_SESSIONS = 5;

  private final Turn turn;

  Logins(Turn turn) {
    this.turn = turn;
  }

  /**
   * Logs the caller in. With {@code play} they get the character that they last played, even if the
   * {@link SessionMode} would leave them out of character.
   */
  public void logIn(Account account, boolean play) {
    turn.publish(new Admitting(account, turn.caller().address()));
    SessionMode mode = SessionMode.of(turn);
    List<Online> others = turn.presence().of(account);
    Session session = turn.caller().session();
    Token token = turn.presence().newToken(session);
    turn.outbox()
        .send(
            turn.caller().connection(),
            new Output.SessionToken(token.reveal(), session.ledger().ack() + 1, false));

    Optional<String> usual = account.lastPlayed().filter(last -> play || mode.playsAtLogin());
    String character =
        mode == SessionMode.MIRRORED && !others.isEmpty()
            ? others.get(0).character()
            : usual.orElse(null);
    SessionListChange sessionListChange = new SessionListChange(turn, account.id());
    List<Online> displaced =
        others.stream()
            .sorted(Comparator.comparing(Online::isConnected))
            .limit(
                Math.max(0, others.size() + 1 - (mode == SessionMode.SINGLE ? 1 : MOST_SESSIONS)))
            .toList();
    Optional<Asked> draft =
        displaced.stream()
            .flatMap(seat -> turn.rows().get(Session.ROW.at(seat.session())).stream())
            .flatMap(old -> Stream.ofNullable(old.asked()))
            .filter(asked -> asked.manner() == Asked.Manner.DRAFT)
            .findFirst();
    sessionListChange.settle(
        session.loggedIn(new Login(account.id(), character), token).asking(draft.orElse(null)));
    displaced.forEach(seat -> close(sessionListChange, seat, "You have logged in somewhere else."));
    sessionListChange.finish();
    turn.publish(new Recast(turn.caller().seat()));
    turn.publish(new LoggedIn(account));
    draft.ifPresent(
        kept ->
            turn.reply(
                Kind.SYSTEM,
                Text.of("You are still in the editor. >L lists your text, and >Q gives up.")));
  }

  /** Logs an account in on a {@linkplain Simulated simulated} session, which becomes the caller. */
  public void simulate(Account account) {
    String id = Simulated.idOf(turn.newId());
    Peer peer = new Peer(id, "", turn.now());
    turn.presence().attach(Session.start(id), peer);
    turn.answer(peer, id);
    logIn(account, true);
  }

  /**
   * Makes the caller play one of their account's characters, or an NPC that has been taken over.
   * With null they go out of character.
   */
  public void play(@Nullable String character) {
    Account account = turn.caller().account();
    if (character != null && account.characters().contains(character)) {
      turn.accounts().save(account.withCharacter(character, true));
    }
    SessionMode mode = SessionMode.of(turn);
    SessionListChange sessionListChange = new SessionListChange(turn, account.id());
    List<String> changed = new ArrayList<>();
    for (Online seat : turn.presence().of(account)) {
      boolean follows =
          seat.session().equals(turn.caller().session().id()) || mode == SessionMode.MIRRORED;
      boolean yields =
          character != null && character.equals(seat.character()) && mode != SessionMode.SHARED;
      if (follows || yields) {
        sessionListChange.settle(
            turn.rows()
                .require(Session.ROW.at(seat.session()))
                .playing(new Login(account.id(), follows ? character : null)));
        changed.add(seat.session());
      }
      if (yields && !follows) {
        turn.tell(
            seat.outlets(),
            Kind.SYSTEM,
            Text.of("Another of your sessions has taken over " + seat.name() + "."));
      }
    }
    sessionListChange.finish();
    changed.forEach(session -> turn.publish(new Recast(turn.rows().require(Online.ref(session)))));
  }

  /** Puts a session out of character. It need not be the caller's. */
  public void dismiss(Online seat) {
    SessionListChange sessionListChange = new SessionListChange(turn, seat.account().id());
    sessionListChange.settle(
        turn.rows()
            .require(Session.ROW.at(seat.session()))
            .playing(new Login(seat.account().id(), null)));
    sessionListChange.finish();
    turn.publish(new Recast(turn.rows().require(Online.ref(seat.session()))));
  }

  /** Ends a session for good, whether or not it is logged in. */
  public void end(Session session, String reason) {
    turn.presence()
        .seatOf(session)
        .ifPresentOrElse(
            seat -> end(List.of(seat), reason),
            () -> {
              SessionListChange.save(turn, session.ended());
              sayGoodbye(session, reason);
            });
  }

  /** Ends sessions for good. Their characters leave the world, and a guest's account ends too. */
  public void end(List<Online> seats, String reason) {
    seats.stream()
        .collect(Collectors.groupingBy(seat -> seat.account().id()))
        .forEach(
            (account, own) -> {
              SessionListChange sessionListChange = new SessionListChange(turn, account);
              own.forEach(seat -> close(sessionListChange, seat, reason));
              sessionListChange.finish();
              turn.accounts()
                  .find(account)
                  .filter(Account::guest)
                  .ifPresent(turn.accounts()::erase);
            });
  }

  /**
   * Ends one session. Its row may be missing although it is in the online index, if the game was
   * restored from a backup that was taken during a login or a logout.
   */
  private void close(SessionListChange sessionListChange, Online seat, String reason) {
    turn.rows()
        .get(Session.ROW.at(seat.session()))
        .ifPresentOrElse(
            session -> {
              sessionListChange.settle(session.ended());
              sayGoodbye(session, reason);
            },
            () -> sessionListChange.unseat(seat.session()));
  }

  private void sayGoodbye(Session session, String reason) {
    if (session.connection() != null) {
      turn.outbox().sendLast(session.connection(), new Output.Bye(reason));
    }
  }
}
