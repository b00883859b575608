package io.wispmud.engine.input;

import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.events.Notice;
import io.wispmud.engine.modes.Pager;
import io.wispmud.engine.protocol.ClientFrame;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.sessions.Ledger;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs a session's numbered input lines, each in a turn of its own and each exactly once. */
final class LineRunner {
  private final Turns turns;
  private final Dispatcher dispatcher;
  private final FaultLog faultLog;
  private final SessionLookup sessions;

  /** The lines {@code from} to {@code to} of the frame that began with line {@code frame}. */
  private record Stretch(Peer peer, long frame, long from, long to) {}

  LineRunner(Turns turns, Dispatcher dispatcher, FaultLog faultLog, SessionLookup sessions) {
    this.sessions = sessions;
    this.turns = turns;
    this.dispatcher = dispatcher;
    this.faultLog = faultLog;
  }

  void run(Peer peer, ClientFrame.Input input) {
    long number = input.seq();
    for (String line : input.lines()) {
      if (!take(new Stretch(peer, input.seq(), number, number), turn -> interpret(turn, line))) {
        return;
      }
      number++;
    }
  }

  void refuse(Peer peer, ClientFrame.Excess excess) {
    take(
        new Stretch(peer, excess.seq(), excess.seq(), excess.seq() + excess.count() - 1),
        refusing(excess.reason()));
  }

  private void interpret(Turn turn, String line) {
    turn.require(
        Literals.length(line) <= Limits.LINE_CHARACTERS,
        "That line is too long: the limit is 4,000 characters.");
    dispatcher.run(turn, Literals.clean(line));
    Pager.apply(turn);
  }

  /**
   * Runs the rules for a line, and commits a refusal instead if they fail. Returns whether the
   * frame's next line may run.
   */
  private boolean take(Stretch stretch, Consumer<Turn> rules) {
    String reason;
    try {
      return turns.call(turn -> admit(turn, stretch, rules));
    } catch (StoreFailure unknownOutcome) {
      throw unknownOutcome;
    } catch (Refusal refusal) {
      reason = refusal.getMessage();
    } catch (Conflict conflict) {
      reason = "Too much is happening at once, so nothing was done. Try again.";
    } catch (RuntimeException | StackOverflowError | LinkageError fault) {
      String id = faultLog.log(fault);
      Turns.attempt(
          "give notice of a fault",
          () ->
              turns.run(
                  turn ->
                      turn.publish(
                          new Notice(
                              "A command failed with the fault " + id + ". The log says why."))));
      reason = "Something went wrong, so nothing was done. Tell the staff of fault " + id + ".";
    }
    Consumer<Turn> instead = refusing(reason);
    return turns.call(turn -> admit(turn, stretch, instead));
  }

  private boolean admit(Turn turn, Stretch stretch, Consumer<Turn> rules) {
    String connection = stretch.peer().connection();
    Optional<Session> found = sessions.find(turn, connection);
    if (found.isEmpty()) {
      turn.outbox()
          .send(
              connection,
              Output.text(
                  Kind.ERROR,
                  Text.of(
                      "This connection has no session. Send {\"type\":\"hello\",\"protocol\":1}"
                          + " first.")));
      return false;
    }
    Session session = found.get();
    turn.answer(stretch.peer(), session.id());
    long next = session.ledger().ack() + 1;
    if (stretch.to() < next) {
      StoredReplies.repeat(turn, stretch.to());
      return true;
    }
    if (session.hasEnded()) {
      turn.outbox().sendLast(connection, new Output.Bye("This session has ended."));
      return false;
    }
    if (stretch.from() > next) {
      turn.reply(
          Kind.ERROR,
          Text.of(
              "That is line %d, but the next line of this session is %d."
                  .formatted(stretch.from(), next)));
      return false;
    }
    decide(turn, stretch, rules);
    sessions.remember(connection, turn.caller().session());
    return !turn.caller().session().hasEnded();
  }

  private static void decide(Turn turn, Stretch stretch, Consumer<Turn> rules) {
    int rate = turn.settings().get(Limits.COMMANDS_PER_SECOND);
    Ledger ledger = turn.caller().session().ledger();
    Optional<Ledger> paid = ledger.spend(rate, turn.now());
    turn.attempt(
            () -> {
              if (paid.isEmpty()) {
                throw new Refusal(
                    "Slow down: the limit is "
                        + English.tally(rate, "command")
                        + " a second. That line was not run.");
              }
              rules.accept(turn);
            })
        .ifPresent(refusal -> turn.reply(Kind.ERROR, refusal.reason()));
    turn.reactions().run();
    StoredReplies.record(turn, paid.orElse(ledger), stretch.to(), stretch.frame());
  }

  private static Consumer<Turn> refusing(String reason) {
    return turn -> turn.require(false, reason);
  }
}
