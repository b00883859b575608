package io.wispmud.game.scripts;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.sandbox.ScriptFailure;
import io.wispmud.engine.sandbox.ScriptHost;
import io.wispmud.engine.sandbox.StepBudget;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Authority;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run of one script handler. It receives the script's calls, charges fuel for them, and passes
 * each to {@link ScriptQueries}, {@link ScriptActions} or {@link ScriptLinkCalls}.
 */
final class ScriptRun implements ScriptHost {
  private static final int STEPS_OF_A_CALL = 4000;
  private static final int MOST_CHANGES = 40;
  private static final int MOST_LOGGED = 10;
  private static final int MOST_ROOMS = 12;

  /** The rows of the commit that are reserved for the rest of the player's own command. */
  private static final int ROWS_LEFT_FREE = 20;

  /** Whether a handler may change the game. */
  enum Manner {
    CHANGING,
    READING
  }

  /** Ends a script that has called {@code refuse}. The script cannot catch it. */
  static final class Refusing extends RuntimeException {
    private final Refusal refusal;

    Refusing(Refusal refusal) {
      super(null, null, false, false);
      this.refusal = refusal;
    }

    Refusal refusal() {
      return refusal;
    }
  }

  private final ScriptRunner scriptRunner;
  private final AttachedScript attached;
  private final String hook;
  private final HandlerInput handlerInput;
  private final Manner manner;
  private final StepBudget stepBudget;
  private final int fewestRows;
  private final List<String> log = new ArrayList<>();
  private final Set<String> rooms = new HashSet<>();
  private @Nullable JsonNode result;
  private int changes;

  ScriptRun(
      ScriptRunner scriptRunner,
      AttachedScript attached,
      String hook,
      HandlerInput handlerInput,
      Manner manner,
      StepBudget stepBudget) {
    this.scriptRunner = scriptRunner;
    this.attached = attached;
    this.hook = hook;
    this.handlerInput = handlerInput;
    this.manner = manner;
    this.stepBudget = stepBudget;
    fewestRows = Math.min(ROWS_LEFT_FREE, turn().rows().spare());
  }

  void perform() {
    scriptRunner.scripts().sandbox().run(attached.script().source(), this, stepBudget);
    if (result == null) {
      throw new ScriptFailure("It never came to its end. A script cannot wait.");
    } else if (changes > 0) {
      turn().rows().mustFit();
    }
  }

  @Override
  public String answer(String name, String arguments) {
    stepBudget.burn(STEPS_OF_A_CALL + arguments.length());
    JsonNode given = ScriptJson.arguments(arguments);
    String answer = ScriptJson.of(() -> dispatch(name, given));
    if (turn().rows().spare() < fewestRows) {
      throw new ScriptFailure("It touched more than one turn can hold.");
    }
    return answer;
  }

  @Override
  public Instant now() {
    return turn().now();
  }

  Turn turn() {
    return scriptRunner.turn();
  }

  ScriptRunner running() {
    return scriptRunner;
  }

  AttachedScript scripted() {
    return attached;
  }

  HandlerInput happening() {
    return handlerInput;
  }

  Manner manner() {
    return manner;
  }

  StepBudget fuel() {
    return stepBudget;
  }

  JsonNode result() {
    return requireNonNull(result);
  }

  List<String> log() {
    return List.copyOf(log);
  }

  void note(String line) {
    if (log.size() < MOST_LOGGED) {
      log.add(line);
    }
  }

  Authority authority() {
    return new Authority(turn(), attached.script().author());
  }

  /** The script's own thing and its actor, as they are now. */
  Performance scene() {
    Thing self = scriptRunner.cast().fresh(attached.self()).orElse(attached.self());
    Being actor =
        handlerInput.actor() == null
            ? null
            : (Being) scriptRunner.cast().fresh(handlerInput.actor()).orElse(null);
    return new Performance(
        turn(),
        self instanceof Portable portable
            ? ScriptHandles.roomOf(turn(), portable)
            : attached.place(),
        self,
        actor);
  }

  /** Counts a room against the run's limit, since reading each room costs a query. */
  Place visiting(Place room) {
    if (rooms.add(room.id()) && rooms.size() > MOST_ROOMS) {
      throw new ScriptFailure("It looked into more than " + MOST_ROOMS + " rooms.");
    }
    return room;
  }

  /** Makes one change, counted against the run's limit. If it is refused, it is undone whole. */
  void change(Runnable rules) {
    if (manner == Manner.READING) {
      throw new Refusal(
          "A veto, a condition or a description can change nothing, and tell nobody.");
    } else if (++changes > MOST_CHANGES) {
      throw new ScriptFailure("It told or changed more than " + MOST_CHANGES + " things.");
    }
    turn()
        .attempt(rules)
        .ifPresent(
            refusal -> {
              throw refusal;
            });
  }

  private @Nullable Object dispatch(String name, JsonNode arguments) {
    switch (name) {
      case "job" -> {
        return job();
      }
      case "done" -> result = arguments.path(0);
      case "log" -> note(arguments.path(0).asText());
      case "refuse" ->
          throw new Refusing(
              new Refusal(
                  new ScriptValueText(scriptRunner, attached, handlerInput)
                      .forActor(arguments.path(0))));
      default -> {
        return switch (name.substring(0, Math.max(0, name.indexOf('.')))) {
          case "find" -> new ScriptQueries(this).answer(name, arguments);
          case "do" -> new ScriptActions(this).answer(name, arguments);
          case "link" -> new ScriptLinkCalls(this).answer(name, arguments);
          default -> ScriptJson.pure(name, arguments).orElseThrow(() -> unknown(name));
        };
      }
    }
    return null;
  }

  static Refusal unknown(String name) {
    return new Refusal("The game has no call " + Literals.quote(name) + ".");
  }

  private List<Object> job() {
    Map<String, Object> event = new LinkedHashMap<>();
    handlerInput
        .with("actor", handlerInput.actor())
        .details()
        .forEach(
            (name, value) ->
                event.put(name, scriptRunner.cast().handed(value, handlerInput.place())));
    return List.of(hook, event, handlerInput.arguments());
  }
}
