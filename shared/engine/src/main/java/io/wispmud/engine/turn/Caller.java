package io.wispmud.engine.turn;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.access.Subject;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.protocol.Terminal;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Asked;
import io.wispmud.engine.sessions.Login;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.sessions.Standing;
import io.wispmud.engine.text.Preferences;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Thing;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The session whose input a turn is running. */
@PluginApi
public final class Caller {
  private final Turn turn;
  private final Peer peer;
  private final String session;

  Caller(Turn turn, Peer peer, String session) {
    this.turn = turn;
    this.peer = peer;
    this.session = session;
  }

  public String connection() {
    return peer.connection();
  }

  /** The player's IP address. Behind a portal, this differs from the socket's address. */
  public String address() {
    return session().address();
  }

  /** Empty unless the caller's client has described one. */
  public Optional<Terminal> terminal() {
    return Optional.ofNullable(peer.terminal());
  }

  public Session session() {
    return turn.rows().require(Session.ROW.at(session));
  }

  public Optional<Login> login() {
    return Optional.ofNullable(session().login());
  }

  /**
   * The caller's account. The read is a condition of the commit, so a change of rank reruns the
   * turn.
   */
  public Account account() {
    return turn.rows().require(Account.ROW.at(login().orElseThrow().account()));
  }

  /**
   * The caller's rank; empty before login. The read is not a condition of the commit, so use {@link
   * #account} to authorise a change.
   */
  public Optional<Rank> rank() {
    return glance().map(Account::rank);
  }

  /** The id of the character that the caller plays. */
  public Optional<String> character() {
    return login().map(Login::character);
  }

  /** The account's display options, with the caller's terminal supplying those that are not set. */
  public Preferences preferences() {
    Preferences chosen = glance().map(Account::preferences).orElse(Preferences.USUAL);
    return terminal().map(screen -> screen.under(chosen)).orElse(chosen);
  }

  /** The caller's own connection, as a list for {@code Turn.tell}. */
  public List<Outlet> outlets() {
    return List.of(
        glance()
            .map(account -> account.on(connection()))
            .orElseGet(() -> Outlet.anonymous(connection())));
  }

  /** Whether the caller passes one of a thing's locks. One that is not set is open. */
  public boolean may(String lock, Thing thing) {
    return turn.access().lets(lock, thing, turn.actor(), turn.here());
  }

  /**
   * Refuses a caller who does not pass one of a thing's locks, with the message from {@link
   * #failure}.
   */
  public void mustPass(String lock, Thing thing, Text otherwise) {
    if (!may(lock, thing)) {
      throw new Refusal(failure(thing, otherwise));
    }
  }

  /** The thing's own message for a failed lock, or {@code otherwise} if its builder wrote none. */
  public Text failure(Thing thing, Text otherwise) {
    Prose own = thing.get(Fields.FAILURE);
    return own.isEmpty() ? otherwise : turn.recite(own).of(thing, turn.here()).readBy(turn.actor());
  }

  /** Makes "it" refer to this thing in the caller's later commands. */
  public void speakOf(Thing thing) {
    turn.presence().save(session().speakingOf(thing.id()));
  }

  public Rights rights() {
    return new Rights(turn.access(), subject());
  }

  /** Refuses a caller whom the staff have muted. */
  public void mustHaveVoice() {
    Standing standing = account().standing();
    if (standing.isMuted(turn.now())) {
      Duration left = Duration.between(turn.now(), requireNonNull(standing.mutedUntil()));
      throw new Refusal(
          "The staff have muted you"
              + (left.toDays() > 36_500
                  ? "."
                  : ", for " + turn.durations().format(left) + " more."));
    }
  }

  /** Refuses a caller who may not change a room, or something that is in the actor's room. */
  public void mustBeAbleToEdit(Thing thing) {
    turn.require(
        rights().mayEdit(thing, thing instanceof Place place ? place : turn.here()),
        Rights.REFUSAL);
  }

  /** Shows a line of the caller's to whoever is snooping on them. */
  public void echo(String line) {
    outlets().forEach(outlet -> turn.outbox().copy(outlet, Text.of("› " + line)));
  }

  /** Sends a value to the caller's client as named data, such as a panel's state. */
  public void show(String name, Object value) {
    turn.outbox().send(connection(), new Output.Data(name, Json.write(value)));
  }

  /** Sends the prompt of the session's waiting question, if it has one. */
  public void prompt() {
    Asked asked = session().asked();
    if (asked != null) {
      turn.outbox()
          .send(
              connection(),
              new Output.Prompt(
                  asked.prompt(),
                  asked.manner() == Asked.Manner.SECRET,
                  asked.manner() == Asked.Manner.OPEN,
                  asked.manner() == Asked.Manner.DRAFT));
    }
  }

  /** The caller's entry in the online index. */
  public Online seat() {
    return turn.presence().seatOf(session()).orElseThrow();
  }

  /** The caller's account and character, for checking a lock against. */
  public Subject subject() {
    return new Subject(account(), character().orElse(null));
  }

  /**
   * Asks a question. The session's next line goes to the question's handler, with {@code state}, in
   * whichever process it arrives.
   */
  public <S> void ask(Question<S> question, S state, String prompt) {
    pose(new Asked(question.storedName(), Json.treeOf(state), prompt, Asked.Manner.PLAIN));
  }

  /** Like {@link #ask}, but the player may click a link or type a command instead of answering. */
  public <S> void offer(Question<S> question, S state, String prompt) {
    pose(new Asked(question.storedName(), Json.treeOf(state), prompt, Asked.Manner.OPEN));
  }

  /** Like {@link #ask}, and has the client hide the answer. */
  public <S> void askSecretly(Question<S> question, S state, String prompt) {
    pose(new Asked(question.storedName(), Json.treeOf(state), prompt, Asked.Manner.SECRET));
  }

  /**
   * Like {@link #ask}, for unsaved work. If a new login displaces this session, it takes over the
   * question and its state.
   */
  public <S> void keep(Question<S> question, S state, String prompt) {
    pose(new Asked(question.storedName(), Json.treeOf(state), prompt, Asked.Manner.DRAFT));
  }

  /**
   * Removes and returns the waiting question, if there is one, so that it is answered only once.
   */
  public Optional<Asked> takeQuestion() {
    Optional<Asked> asked = Optional.ofNullable(session().asked());
    if (asked.isPresent()) {
      pose(null);
    }
    return asked;
  }

  private void pose(@Nullable Asked asked) {
    turn.presence().save(session().asking(asked));
  }

  private Optional<Account> glance() {
    return login().flatMap(login -> turn.rows().peek(Account.ROW.at(login.account())));
  }
}
