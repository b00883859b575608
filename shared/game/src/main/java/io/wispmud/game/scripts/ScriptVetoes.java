package io.wispmud.game.scripts;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.Registry;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Authority;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.items.Handling;
import io.wispmud.game.rooms.Leaving;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Runs scripts' {@code veto} handlers, which may refuse an action. A handler that fails allows the
 * action.
 */
record ScriptVetoes(ScriptFinder scripts) {
  static final List<String> EVENTS =
      List.of(
          "say", "social", "arrive", "leave", "take", "drop", "give", "put", "wear", "consume",
          "attack");

  void listen(Registry registry) {
    registry.on(Handling.class, this::handling);
    registry.on(Leaving.class, this::leaving);
  }

  /**
   * Runs the vetoes for an event that is published after its effect. A refusal undoes the whole
   * line, so they run only if that line is the actor's own.
   */
  void afterTheFact(
      Turn turn, String name, List<AttachedScript> hearers, HandlerInput handlerInput) {
    if (!hearers.isEmpty() && turn.isActing(requireNonNull(handlerInput.actor()))) {
      mustPass(turn, name, hearers, handlerInput);
    }
  }

  private void handling(Turn turn, Handling event) {
    Place place = event.actor().place();
    Optional<Thing> target =
        event.way().equals("take")
            ? Optional.empty()
            : event.to().shell().<Thing>map(shell -> shell).or(event.to()::carrier);
    objection(
            turn,
            event.way(),
            scripts.around(turn, place, Stream.concat(Stream.of(event.item()), target.stream())),
            HandlerInput.in(place, event.actor())
                .with("thing", event.item())
                .with("target", target.orElse(null)))
        .ifPresent(refusal -> event.objection().accept(refusal.getMessage()));
  }

  private void leaving(Turn turn, Leaving event) {
    Player mover = event.player();
    Place from = mover.place();
    Place to = from.beyond(event.exit());
    mustPass(
        turn,
        "leave",
        scripts.around(
            turn, from, Stream.concat(Stream.of(event.exit()), from.floor().things().stream())),
        HandlerInput.in(from, mover).with("exit", event.exit()).with("to", to));
    mustPass(
        turn,
        "arrive",
        scripts.around(turn, to, to.floor().things().stream()),
        HandlerInput.in(to, mover).with("from", from));
  }

  private void mustPass(
      Turn turn, String name, List<AttachedScript> hearers, HandlerInput handlerInput) {
    objection(turn, name, hearers, handlerInput)
        .ifPresent(
            refusal -> {
              throw refusal;
            });
  }

  private Optional<Refusal> objection(
      Turn turn, String name, List<AttachedScript> hearers, HandlerInput handlerInput) {
    for (AttachedScript attached : hearers) {
      if (attached.script().has(Script.VETO + name) && hasASay(turn, attached, handlerInput)) {
        ScriptRunner scriptRunner = ScriptRunner.of(turn, scripts);
        HandlerOutcome outcome =
            scriptRunner.run(attached, Script.VETO + name, handlerInput, ScriptRun.Manner.READING);
        if (outcome instanceof HandlerOutcome.Refused refused) {
          return Optional.of(refused.refusal());
        } else if (outcome instanceof HandlerOutcome.Crowded) {
          return Optional.of(new Refusal("Too much is happening at once. Try that with less."));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Whether a script may veto an action. An item or NPC that is not involved may do so only in its
   * author's rooms, so that it cannot block play wherever it is carried.
   */
  private static boolean hasASay(Turn turn, AttachedScript attached, HandlerInput handlerInput) {
    return !(attached.self() instanceof Portable)
        || handlerInput.details().values().stream()
            .anyMatch(
                detail -> detail instanceof Thing thing && thing.id().equals(attached.self().id()))
        || new Authority(turn, attached.script().author()).hasRoom(handlerInput.place());
  }
}
