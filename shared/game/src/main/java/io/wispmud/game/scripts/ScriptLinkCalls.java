package io.wispmud.game.scripts;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.ScriptFunction;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers a script's {@code link.*} calls: stored data, timers, other scripts' functions and
 * messages, and plugins' functions.
 */
record ScriptLinkCalls(ScriptRun run) {
  private static final double LONGEST_WAIT_SECONDS = 366 * 24 * 3600;

  @Nullable Object answer(String name, JsonNode arguments) {
    String first = arguments.path(0).asText();
    switch (name) {
      case "link.load" -> {
        return ScriptData.of(run.turn(), run.scripted().owner()).data();
      }
      case "link.call" -> {
        return call(arguments);
      }
      case "link.plugin" -> {
        return plugin(first, arguments.path(1));
      }
      case "link.save" -> run.change(() -> remember(memory -> memory.holding(first)));
      case "link.after" ->
          run.change(
              () ->
                  after(
                      arguments.path(0).asDouble(), arguments.path(1).asText(), arguments.path(2)));
      case "link.cancel" -> run.change(() -> remember(memory -> memory.with(first, null)));
      case "link.send" -> run.change(() -> send(arguments));
      default -> throw ScriptRun.unknown(name);
    }
    return null;
  }

  private void after(double seconds, String name, JsonNode value) {
    run.turn()
        .require(
            seconds >= 1 && seconds <= LONGEST_WAIT_SECONDS,
            "A timer is for 1 second or more, up to a year.");
    run.turn()
        .require(
            run.scripted().script().has(Script.TIMER + name),
            "after takes the name of a timer that has a handler: after(5, \"ring\") and"
                + " on(\"timer:ring\", …).");
    Instant due = run.now().plusMillis(Math.round(seconds * 1000));
    remember(
        memory ->
            memory.with(
                name, new ScriptData.Wait(due, value.isMissingNode() ? "null" : value.toString())));
    ScriptTimers.wakeBy(run.turn(), run.scene().place(), due);
  }

  private void remember(UnaryOperator<ScriptData> change) {
    ScriptData.change(run.turn(), run.scripted().owner(), change);
  }

  private void send(JsonNode arguments) {
    String hook = Script.MESSAGE + arguments.path(1).asText();
    having(arguments.path(0), hook)
        .ifPresent(
            target ->
                run.running().queue(target, hook, from(target).with("value", arguments.get(2))));
  }

  /**
   * Calls another script's function. The arguments are the thing, the function's name, whether the
   * function has to exist, and the arguments to pass to it.
   */
  private @Nullable Object call(JsonNode arguments) {
    String function = arguments.path(1).asText();
    Optional<AttachedScript> target = having(arguments.path(0), Script.DEFINE + function);
    HandlerOutcome outcome =
        target
            .map(
                found ->
                    run.running()
                        .run(
                            found,
                            Script.DEFINE + function,
                            from(found).passing(arguments.path(3).valueStream().toList()),
                            run.manner()))
            .orElseGet(HandlerOutcome.Off::new);
    String whose =
        Literals.quote(
            run.running().cast().member(arguments.path(0), run.scripted().place()).thing().name());
    if (outcome instanceof HandlerOutcome.Refused refused) {
      throw new ScriptRun.Refusing(refused.refusal());
    } else if (outcome instanceof HandlerOutcome.Failed failed) {
      throw new Refusal(
          "The function "
              + Literals.quote(function)
              + " of "
              + whose
              + " failed. "
              + failed.reason());
    }
    run.turn()
        .require(
            outcome instanceof HandlerOutcome.Returned || !arguments.path(2).asBoolean(),
            whose + " has no function " + Literals.quote(function) + ".");
    return outcome.result().orElse(null);
  }

  /**
   * Finds a thing's script if it has a given hook. For a room, the area's script is the fallback.
   */
  private Optional<AttachedScript> having(JsonNode handle, String hook) {
    ScriptHandles.Member member = run.running().cast().member(handle, run.scripted().place());
    ScriptFinder scripts = run.running().scripts();
    return (member.thing() instanceof Place room
            ? scripts.around(run.turn(), room, Stream.of()).stream()
            : scripts.on(member.thing(), member.place()).stream())
        .filter(found -> !member.gone() && found.script().has(hook))
        .findFirst();
  }

  private HandlerInput from(AttachedScript target) {
    return HandlerInput.in(target.place(), run.happening().actor())
        .with("from", run.running().cast().handed(run.scripted().self(), run.scripted().place()));
  }

  private @Nullable Object plugin(String name, JsonNode argument) {
    ScriptFunction<?> function =
        run.turn()
            .lexicon()
            .function(name)
            .orElseThrow(
                () -> new Refusal("No plugin has a function " + Literals.quote(name) + "."));
    List<@Nullable Object> result = new ArrayList<>();
    Runnable call = () -> result.add(function.call(run.scene(), run.authority(), argument));
    if (function.changes()) {
      run.change(call);
    } else {
      call.run();
    }
    return Optional.ofNullable(result.get(0))
        .map(value -> run.running().cast().handed(value, run.scene().place()))
        .orElse(null);
  }
}
