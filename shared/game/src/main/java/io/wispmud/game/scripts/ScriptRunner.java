package io.wispmud.game.scripts;

import io.wispmud.engine.events.Balked;
import io.wispmud.engine.sandbox.ScriptFailure;
import io.wispmud.engine.sandbox.StepBudget;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs script handlers during one turn, and enforces the limits that they share. */
final class ScriptRunner {
  static final long STEPS_OF_A_RUN = 800_000;
  private static final Logger LOG = LoggerFactory.getLogger(ScriptRunner.class);
  private static final long STEPS_OF_A_TURN = 6_000_000;
  private static final int CHARACTERS_OF_A_TURN = 32_000;
  private static final int MOST_QUEUED = 64;
  private static final int LONGEST_CHAIN = 8;
  private static final int DEEPEST = 4;

  private final Turn turn;
  private final ScriptFinder scripts;
  private final ScriptHandles scriptHandles;
  private final Set<String> failed = new HashSet<>();
  private final Deque<ScriptRun> stack = new ArrayDeque<>();
  private long steps = STEPS_OF_A_TURN;
  private int characters = CHARACTERS_OF_A_TURN;
  private int queued;

  private ScriptRunner(Turn turn, ScriptFinder scripts) {
    this.turn = turn;
    this.scripts = scripts;
    scriptHandles = new ScriptHandles(turn);
  }

  static ScriptRunner of(Turn turn, ScriptFinder scripts) {
    return turn.scratch(ScriptRunner.class, own -> new ScriptRunner(own, scripts));
  }

  Turn turn() {
    return turn;
  }

  ScriptFinder scripts() {
    return scripts;
  }

  ScriptHandles cast() {
    return scriptHandles;
  }

  /**
   * Queues a handler to run after the turn's input has been handled. It is dropped if too many are
   * queued, or if scripts have triggered one another in too long a chain.
   */
  void queue(AttachedScript attached, String hook, HandlerInput handlerInput) {
    int depth = stack.isEmpty() ? 0 : stack.getFirst().happening().depth() + 1;
    if (depth < LONGEST_CHAIN && queued++ < MOST_QUEUED) {
      turn.reactions()
          .queue(() -> run(attached, hook, handlerInput.at(depth), ScriptRun.Manner.CHANGING));
    }
  }

  /**
   * Runs a handler now. If another handler called it, it shares the caller's fuel, and is read-only
   * if the caller is.
   */
  HandlerOutcome run(
      AttachedScript attached, String hook, HandlerInput handlerInput, ScriptRun.Manner manner) {
    turn.rows().fetch(List.of(ScriptLog.ref(attached.home()), ScriptData.ref(attached.owner())));
    if (ScriptLog.of(turn, attached.home(), attached.script()).off()) {
      return new HandlerOutcome.Off();
    } else if (failed.contains(attached.home())) {
      return new HandlerOutcome.Failed("It has failed already.");
    }
    ScriptRun outer = stack.peekFirst();
    if (outer == null && steps < STEPS_OF_A_RUN) {
      return new HandlerOutcome.Crowded();
    } else if (stack.size() >= DEEPEST) {
      throw new ScriptFailure("Scripts call each other at most " + DEEPEST + " deep.");
    }
    StepBudget stepBudget = outer == null ? new StepBudget(STEPS_OF_A_RUN) : outer.fuel();
    ScriptRun run =
        new ScriptRun(
            this,
            attached,
            hook,
            outer == null ? handlerInput : handlerInput.at(outer.happening().depth()),
            outer != null && outer.manner() == ScriptRun.Manner.READING
                ? ScriptRun.Manner.READING
                : manner,
            stepBudget);
    stack.push(run);
    Optional<RuntimeException> fault;
    try {
      fault = turn.contain(run::perform);
    } finally {
      stack.pop();
      steps -= outer == null ? STEPS_OF_A_RUN - stepBudget.left() : 0;
    }
    HandlerOutcome outcome =
        fault
            .map(thrown -> ending(attached, thrown, outer != null && stepBudget.left() == 0))
            .orElseGet(() -> new HandlerOutcome.Returned(run.result()));
    ScriptLog.note(
        turn,
        attached,
        run.log(),
        outcome instanceof HandlerOutcome.Failed failure
            ? ScriptLog.failure(hook, failure.reason())
            : null);
    return outcome;
  }

  /** Logs, for the running script, why a command that it gave an NPC was refused. */
  void balked(Balked event) {
    Optional.ofNullable(stack.peekFirst())
        .ifPresent(
            run -> run.note(Literals.quote(event.line()) + " was refused: " + event.reason()));
  }

  /** Counts output against the turn's limit. */
  void spend(int told) {
    characters -= told;
    if (characters < 0) {
      throw new ScriptFailure("It wrote more than " + CHARACTERS_OF_A_TURN + " characters.");
    }
  }

  /**
   * Converts what a handler threw into an outcome. Running out of fuel counts against the outermost
   * script; otherwise a script could get another switched off by calling it with little fuel left.
   */
  private HandlerOutcome ending(
      AttachedScript attached, RuntimeException thrown, boolean callersFault) {
    if (thrown instanceof ScriptRun.Refusing refusing) {
      return new HandlerOutcome.Refused(refusing.refusal());
    } else if (callersFault) {
      throw thrown;
    }
    failed.add(attached.home());
    if (thrown instanceof ScriptFailure failure) {
      return new HandlerOutcome.Failed(failure.located());
    } else if (thrown instanceof Refusal refusal) {
      return new HandlerOutcome.Failed(refusal.getMessage());
    }
    LOG.error("The game failed under the script of {}", attached.home(), thrown);
    return new HandlerOutcome.Failed(
        "The game failed at something that it asked for. The server's log says why.");
  }
}
