package io.wispmud.game.chatter;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Cue;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The definition of a set of ambient lines, which some rooms show one at a time at a fixed
 * interval.
 */
record Chatter(String id, Traits traits) {
  static final DefinitionType<Chatter> TYPE = DefinitionType.of("chatter", Chatter.class);
  static final Field<Duration> EVERY =
      Field.of(
          "every",
          Formats.DURATION.checking(Chatter::interval),
          Duration.ofMinutes(1),
          "Its interval, in steps of 15 seconds.");
  static final Field<Boolean> CYCLE =
      Field.flag("cycle", "Whether its lines come in order, and not at random.");
  static final Field<String> WHERE =
      Field.of(
              "where",
              Formats.CONDITION,
              "",
              "A condition, such as area(fen) and night(). Alone it chooses the rooms, and with"
                  + " rooms it narrows them.")
          .changedBy("chatter/where");

  private static final int STEP_SECONDS = 15;
  private static final int MOST_LINES = 500;
  private static final Field<List<String>> ROOMS =
      Field.of(
              "rooms",
              Format.reference(Room.TYPE).list(5000),
              List.<String>of(),
              "The rooms that hear it.")
          .changedBy("chatter/add");
  private static final Field<List<Cue>> LINES =
      Field.of(
              "lines",
              Cue.list(Action.Style.TEXT, MOST_LINES),
              List.<Cue>of(),
              "What they hear. A line may have a condition, and with an @ be an action.")
          .required()
          .changedBy("chatter/add");

  /**
   * The account that last set the condition. The chatter spreads only to areas that this account
   * may build in.
   */
  static final Field<String> SPREAD_BY = Field.memory("spread-by", String.class, "");

  static final Section<Chatter> SECTION =
      Section.of(
          "chatter",
          TYPE,
          List.of(EVERY, CYCLE, ROOMS, WHERE, LINES),
          Chatter::new,
          Chatter::id,
          Chatter::traits);

  static List<Chatter> heardIn(Turn turn, Place place) {
    return turn.definitions().all(TYPE).stream()
        .filter(chatter -> chatter.reaches(turn, place))
        .toList();
  }

  /** An argument that gives a chatter's whole id, in the builder's area unless it names one. */
  static Arg<String> idArg() {
    return Arg.text("id")
        .then(
            (turn, typed) -> {
              String id = Ids.within(turn.here().area(), typed.toLowerCase(Locale.ROOT));
              turn.require(
                  Ids.isPart(Ids.area(id)) && Ids.isPart(Ids.name(id)),
                  Literals.quote(typed) + " cannot be an id. " + Ids.RULE);
              return id;
            });
  }

  static Arg<Chatter> existingArg() {
    return idArg()
        .then(
            (turn, id) ->
                turn.definitions()
                    .forEditing(TYPE, id)
                    .orElseThrow(
                        () ->
                            new Refusal(
                                "There is no chatter " + id + ". Make it with chatter/add.")));
  }

  /** Returns the interval, or refuses it. */
  static Duration interval(Duration every) {
    if (every.isZero()
        || every.toSeconds() % STEP_SECONDS != 0
        || every.compareTo(Duration.ofDays(1)) > 0) {
      throw new Refusal("Chatter goes in steps of 15 seconds, up to a day. Try 15s, 45s or 2m.");
    }
    return every;
  }

  List<Cue> lines() {
    return traits.get(LINES);
  }

  List<String> rooms() {
    return traits.get(ROOMS);
  }

  Duration every() {
    return traits.get(EVERY);
  }

  boolean reaches(Turn turn, Place place) {
    Optional<String> where = traits.find(WHERE);
    return (rooms().isEmpty() ? where.isPresent() : rooms().contains(place.room().id()))
        && turn.rows()
            .glancing(
                () ->
                    where
                            .map(
                                condition ->
                                    turn.access()
                                        .holds(
                                            turn.access().situation(null, place, place),
                                            Condition.parse(condition)))
                            .orElse(true)
                        && (!rooms().isEmpty()
                            || place.area().equals(Ids.area(id))
                            || maySpread(turn, place)));
  }

  /** Refuses a builder who may not change every room that hears it. */
  Chatter editable(Turn turn) {
    rooms().stream()
        .flatMap(room -> turn.world().findPlace(room).stream())
        .forEach(turn.caller()::mustBeAbleToEdit);
    turn.require(
        traits.find(WHERE).isEmpty() || turn.caller().rights().hasArea(Ids.area(id)),
        Rights.REFUSAL);
    return this;
  }

  /**
   * A copy that also lists a room. A chatter whose rooms are chosen only by a condition is returned
   * unchanged.
   */
  Chatter including(String room) {
    return rooms().isEmpty() && traits.find(WHERE).isPresent()
        ? this
        : with(ROOMS, Stream.concat(rooms().stream(), Stream.of(room)).distinct().toList());
  }

  Chatter without(String room) {
    return with(ROOMS, rooms().stream().filter(other -> !other.equals(room)).toList());
  }

  Chatter anywhere() {
    return with(ROOMS, List.of());
  }

  Chatter saying(List<Cue> all) {
    return with(LINES, Format.atMost(MOST_LINES, all, all.size()));
  }

  <T> Chatter with(Field<T> field, T value) {
    return new Chatter(id, traits.noting(field, value));
  }

  /** Saves it, and lets its builder hear the edit without waiting for the tick. */
  void save(Turn turn) {
    turn.definitions().put(TYPE, id, this);
    ChatterTimers.restart(turn, this, turn.here());
    turn.reply("The chatter " + ListChatter.summary(turn, this) + ".");
  }

  /**
   * The number of the interval that contains a time. It is counted from the epoch, so every room
   * and every process agrees on it.
   */
  long beatAt(Instant time) {
    return time.getEpochSecond() / every().toSeconds();
  }

  Instant nextBeat(Instant now) {
    return Instant.ofEpochSecond((beatAt(now) + 1) * every().toSeconds());
  }

  private boolean maySpread(Turn turn, Place place) {
    return traits
        .find(SPREAD_BY)
        .map(
            author ->
                turn.accounts()
                    .rightsOf(author)
                    .filter(rights -> rights.hasArea(place.area()))
                    .isPresent())
        .orElse(true);
  }
}
