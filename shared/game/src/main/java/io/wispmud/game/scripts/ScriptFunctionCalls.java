package io.wispmud.game.scripts;

import io.wispmud.engine.Registry;
import io.wispmud.engine.access.LockFunction;
import io.wispmud.engine.access.Trial;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.events.Calling;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Verb;
import io.wispmud.game.rooms.Depicting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Calls a script's functions from builders' actions, conditions and texts, and its {@code describe}
 * handler when a player looks.
 */
record ScriptFunctionCalls(ScriptFinder scripts) {
  private static final Pattern CALL = Pattern.compile("((?:[^/]+/)?[A-Za-z_][\\w-]*)(?: +(.*))?");

  void declare(Registry registry) {
    registry.verb(
        new Verb(
            "script",
            Format.scalar(String.class, (yaml, text) -> parsed(text.strip()).group(), text -> text),
            this::act));
    registry
        .lockFunctions()
        .add(LockFunction.of("script(function[, word, word, word])", ScriptFunctionCalls::holds));
    registry.on(Calling.class, this::answer);
    registry.on(Depicting.class, this::depict);
  }

  /** Runs the action {@code script}. A missing function is refused by name, not ignored. */
  private void act(Performance scene, Action action) {
    Matcher call = parsed(action.argument());
    List<String> words = call.group(2) == null ? List.of() : List.of(call.group(2).split(" +", -1));
    HandlerOutcome outcome =
        call(scene, call.group(1), words, ScriptRun.Manner.CHANGING)
            .orElseThrow(
                () ->
                    new Refusal(
                        "There is no script function "
                            + Literals.quote(call.group(1))
                            + " here. Tell a builder."));
    if (outcome instanceof HandlerOutcome.Refused refused) {
      throw refused.refusal();
    }
  }

  private static boolean holds(Trial trial) {
    List<Calling.Answer> answers = new ArrayList<>();
    trial
        .place()
        .ifPresent(
            place ->
                trial
                    .publish()
                    .accept(
                        new Calling(
                            trial.arguments().get(0),
                            trial.arguments().subList(1, trial.arguments().size()),
                            place,
                            trial.thing().orElse(place),
                            trial.situation().being().get().orElse(null),
                            answers::add)));
    return answers.stream().anyMatch(Calling.Answer::holds);
  }

  private void answer(Turn turn, Calling event) {
    call(
            new Performance(turn, event.place(), event.source(), event.actor()),
            event.address(),
            event.arguments(),
            ScriptRun.Manner.READING)
        .map(
            outcome ->
                outcome
                    .result()
                    .map(
                        value ->
                            new Calling.Answer(
                                Literals.crop(
                                    Yaml.tidy(
                                        value.isValueNode()
                                            ? value.asText()
                                            : value.path("name").asText()),
                                    Limits.LINE_CHARACTERS),
                                ScriptJson.isTruthy(value)))
                    .orElseGet(() -> new Calling.Answer("", false)))
        .ifPresent(event.answer());
  }

  private void depict(Turn turn, Depicting event) {
    Place place = event.viewer().place();
    scripts
        .on(event.thing(), place)
        .filter(found -> found.script().has(Script.DESCRIBE))
        .ifPresent(
            scripted -> {
              ScriptRunner scriptRunner = ScriptRunner.of(turn, scripts);
              HandlerInput handlerInput =
                  HandlerInput.in(place, event.viewer()).with("text", event.usual().plain());
              scriptRunner
                  .run(scripted, Script.DESCRIBE, handlerInput, ScriptRun.Manner.READING)
                  .result()
                  .ifPresent(
                      value ->
                          turn.attempt(
                                  () ->
                                      event
                                          .instead()
                                          .accept(
                                              new ScriptValueText(
                                                      scriptRunner, scripted, handlerInput)
                                                  .of(value)
                                                  .apply(event.viewer())))
                              .ifPresent(
                                  refusal ->
                                      ScriptLog.note(
                                          turn,
                                          scripted,
                                          List.of(),
                                          ScriptLog.failure(
                                              Script.DESCRIBE, refusal.getMessage()))));
            });
  }

  /**
   * Calls the function at an address such as {@code thing/function}. If the address names no thing,
   * the function is looked for in the source's script, then the room's, then the area's.
   */
  private Optional<HandlerOutcome> call(
      Performance scene, String address, List<String> words, ScriptRun.Manner manner) {
    Turn turn = scene.turn();
    int slash = address.lastIndexOf('/');
    String hook = Script.DEFINE + address.substring(slash + 1).strip();
    return (slash < 0
            ? scripts.around(turn, scene.place(), Stream.of(scene.source())).stream()
            : named(scene, address.substring(0, slash).strip()).stream())
        .filter(found -> found.script().has(hook))
        .findFirst()
        .map(
            found ->
                ScriptRunner.of(turn, scripts)
                    .run(
                        found,
                        hook,
                        HandlerInput.in(scene.place(), scene.actor())
                            .with("from", scene.source())
                            .passing(words),
                        manner));
  }

  private Optional<AttachedScript> named(Performance scene, String name) {
    Turn turn = scene.turn();
    if (name.equalsIgnoreCase("area")) {
      return scripts.onArea(turn, scene.place());
    }
    return scene
        .find(name)
        .flatMap(thing -> scripts.on(thing, scene.place()))
        .or(
            () ->
                Optional.of(Ids.within(scene.place().area(), Literals.fold(name)))
                    .filter(
                        id -> Ids.isPart(Ids.name(id)) && Ids.area(id).equals(scene.place().area()))
                    .flatMap(turn.world()::findPlace)
                    .flatMap(room -> scripts.on(room, room)));
  }

  private static Matcher parsed(String call) {
    Matcher parts = CALL.matcher(call);
    if (!parts.matches()) {
      throw new Refusal(
          "Write that action as: script function, or script thing/function. Words may follow.");
    }
    return parts;
  }
}
