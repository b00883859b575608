package io.wispmud.game.scripts;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.Created;
import io.wispmud.engine.events.Destroyed;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.Repacked;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.combat.Attacked;
import io.wispmud.game.combat.Died;
import io.wispmud.game.items.Dropped;
import io.wispmud.game.items.Equipped;
import io.wispmud.game.items.Gave;
import io.wispmud.game.items.Stowed;
import io.wispmud.game.items.Took;
import io.wispmud.game.provisions.Consumed;
import io.wispmud.game.resets.Resetting;
import io.wispmud.game.socials.Gestured;
import io.wispmud.game.talk.Spoke;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Passes the game's events to scripts' {@code on} handlers. An action on a thing goes to the things
 * involved, and an event in a room goes to everything there. The room and its area get both kinds.
 */
record ScriptEvents(ScriptFinder scripts, ScriptVetoes vetoes, ScriptTimers pulse) {
  static final List<String> EVENTS =
      List.of(
          "say",
          "social",
          "arrive",
          "leave",
          "take",
          "drop",
          "give",
          "put",
          "wear",
          "consume",
          "attack",
          "death",
          "reset",
          "create",
          "destroy",
          "heartbeat");

  /** Ticks are not exactly a minute apart. */
  private static final Duration SLACK = Duration.ofSeconds(5);

  void listen(Registry registry) {
    registry.on(
        Spoke.class,
        (turn, event) ->
            aloud(
                turn,
                "say",
                HandlerInput.in(event.place(), event.speaker())
                    .with("text", event.words())
                    .with("language", event.language())
                    .with("target", event.addressee())));
    registry.on(
        Gestured.class,
        (turn, event) ->
            aloud(
                turn,
                "social",
                HandlerInput.in(event.place(), event.actor())
                    .with("text", event.social())
                    .with("target", event.target())));
    registry.on(Moved.class, this::moved);
    registry.on(
        Appeared.class, (turn, event) -> arrived(turn, event.player(), null, !event.returning()));
    registry.on(
        Took.class, (turn, event) -> handled(turn, "take", event.taker(), event.item(), null));
    registry.on(
        Dropped.class, (turn, event) -> handled(turn, "drop", event.dropper(), event.item(), null));
    registry.on(
        Gave.class,
        (turn, event) -> handled(turn, "give", event.giver(), event.gift(), event.taker()));
    registry.on(
        Stowed.class,
        (turn, event) -> handled(turn, "put", event.stower(), event.item(), event.container()));
    registry.on(
        Equipped.class, (turn, event) -> attempted(turn, "wear", event.wearer(), event.item()));
    registry.on(
        Consumed.class,
        (turn, event) -> attempted(turn, "consume", event.consumer(), event.item()));
    registry.on(
        Attacked.class,
        (turn, event) -> attempted(turn, "attack", event.attacker(), event.victim()));
    registry.on(
        Died.class, (turn, event) -> handled(turn, "death", event.killer(), event.victim(), null));
    registry.on(Created.class, (turn, event) -> created(turn, event.thing()));
    registry.on(Destroyed.class, (turn, event) -> destroyed(turn, event.thing()));
    registry.on(Resetting.class, this::reset);
    registry.on(RoomTicked.class, (turn, event) -> pulse.start(turn, event.place(), null));
    registry.on(
        Repacked.class, (turn, event) -> pulse.start(turn, event.player().place(), event.player()));
  }

  /** Passes speech or a social to the scripts in the room, except the actor's own. */
  private void aloud(Turn turn, String name, HandlerInput handlerInput) {
    Place place = handlerInput.place();
    Being actor = requireNonNull(handlerInput.actor());
    List<AttachedScript> hearers =
        scripts
            .around(
                turn,
                place,
                Stream.concat(
                    ScriptFinder.bystanders(turn, place, actor), place.room().exits().stream()))
            .stream()
            .filter(found -> !found.self().id().equals(actor.id()))
            .toList();
    vetoes.afterTheFact(turn, name, hearers, handlerInput);
    tell(turn, name, hearers, handlerInput);
  }

  private void moved(Turn turn, Moved event) {
    Player mover = event.player();
    if (!event.unnoticed()) {
      tell(
          turn,
          "leave",
          scripts.around(
              turn,
              event.from(),
              Stream.concat(
                  event.from().floor().things().stream(), Stream.ofNullable(event.exit()))),
          HandlerInput.in(event.from(), mover).with("exit", event.exit()).with("to", event.to()));
    }
    arrived(turn, mover, event.from(), !event.unnoticed());
  }

  private void arrived(Turn turn, Player mover, @Nullable Place from, boolean noticed) {
    Place place = mover.place();
    if (noticed) {
      tell(
          turn,
          "arrive",
          scripts.around(turn, place, ScriptFinder.bystanders(turn, place, mover)),
          HandlerInput.in(place, mover).with("from", from));
    }
    pulse.start(turn, place, mover);
  }

  private void attempted(Turn turn, String name, Being actor, Thing thing) {
    Place place = actor.place();
    vetoes.afterTheFact(
        turn,
        name,
        scripts.around(turn, place, Stream.of(thing)),
        HandlerInput.in(place, actor).with("thing", thing));
    handled(turn, name, actor, thing, null);
  }

  private void handled(Turn turn, String name, Being actor, Thing thing, @Nullable Thing target) {
    Place place = thing instanceof Being being ? being.place() : actor.place();
    tell(
        turn,
        name,
        scripts.around(turn, place, Stream.concat(Stream.of(thing), Stream.ofNullable(target))),
        HandlerInput.in(place, actor).with("thing", thing).with("target", target));
  }

  private void created(Turn turn, Portable made) {
    Place place = made.holder().place();
    List<Portable> all = withContents(made);
    all.forEach(
        thing ->
            tell(
                turn,
                "create",
                scripts.around(turn, place, Stream.of(thing)),
                HandlerInput.in(place, null).with("thing", thing)));
    if (all.stream().anyMatch(thing -> scripts.on(thing, place).isPresent())) {
      pulse.start(turn, place, null);
    }
  }

  /** Runs the destroy handlers, and deletes each thing's script data after them. */
  private void destroyed(Turn turn, Portable gone) {
    Place place = gone.holder().place();
    for (Portable thing : withContents(gone)) {
      tell(
          turn,
          "destroy",
          scripts.around(turn, place, Stream.of(thing)),
          HandlerInput.in(place, null).with("thing", thing));
      scripts
          .on(thing, place)
          .ifPresent(
              own -> turn.reactions().queue(() -> turn.rows().delete(ScriptData.ref(own.owner()))));
    }
  }

  /**
   * Queues the reset handlers that are due. Each script counts the room's interval from its own
   * last reset, so an area's script gets one reset for all of its rooms.
   */
  private void reset(Turn turn, Resetting event) {
    Place place = event.place();
    for (AttachedScript attached :
        scripts.around(
            turn,
            place,
            Stream.concat(place.floor().things().stream(), place.room().exits().stream()))) {
      if (attached.script().has(Script.ON + "reset")) {
        turn.reactions()
            .queue(
                () -> {
                  Instant last = ScriptData.glance(turn, attached.owner()).reset();
                  if (event.forced()
                      ? !last.equals(turn.now())
                      : !last.plus(turn.world().resetInterval(place.traits()))
                          .minus(SLACK)
                          .isAfter(turn.now())) {
                    ScriptData.change(turn, attached.owner(), memory -> memory.resetAt(turn.now()));
                    ScriptRunner.of(turn, scripts)
                        .queue(attached, Script.ON + "reset", HandlerInput.in(place, null));
                  }
                });
      }
    }
  }

  private void tell(
      Turn turn, String name, List<AttachedScript> hearers, HandlerInput handlerInput) {
    hearers.stream()
        .filter(found -> found.script().has(Script.ON + name))
        .forEach(
            found -> ScriptRunner.of(turn, scripts).queue(found, Script.ON + name, handlerInput));
  }

  private static List<Portable> withContents(Portable thing) {
    return Stream.concat(Stream.of(thing), thing.inside().everything()).toList();
  }
}
