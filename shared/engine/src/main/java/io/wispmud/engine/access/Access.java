package io.wispmud.engine.access;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Event;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.things.World;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates locks and conditions for one turn. Get it from {@code turn.access()}. */
@PluginApi
public record Access(LockFunctions functions, Rows rows, World world, Consumer<Event> publish) {
  public boolean passes(Subject subject, Condition lock) {
    return holds(
        new Situation(
            () -> Optional.of(subject.account()),
            () -> Optional.ofNullable(subject.character()).map(world::player),
            null,
            null),
        lock);
  }

  /** A condition with a function that the game no longer has is false, even under a {@code not}. */
  public boolean holds(Situation situation, Condition condition) {
    return condition.calls().allMatch(call -> functions.find(call).isPresent())
        && condition.holds(
            call ->
                functions
                    .find(call)
                    .orElseThrow()
                    .test()
                    .test(new Trial(world, situation, call.arguments(), publish)));
  }

  public Situation situation(@Nullable Being being, @Nullable Place place, @Nullable Thing thing) {
    return new Situation(
        () -> Optional.ofNullable(being).flatMap(this::accountOf),
        () -> Optional.ofNullable(being),
        place,
        thing);
  }

  /**
   * Whether someone passes one of the locks of a room, or of a thing in a room. Everyone passes a
   * lock that is not set.
   */
  public boolean lets(String lock, Thing thing, Being who, Place where) {
    return thing
        .get(Fields.LOCKS)
        .get(lock)
        .map(
            condition ->
                holds(situation(who, thing instanceof Place room ? room : where, thing), condition))
        .orElse(true);
  }

  /**
   * Whether a place exists and is open to someone. A draft area is closed to all but its builders
   * and its own NPCs.
   */
  public boolean mayBeIn(Being who, Place place) {
    return place.exists()
        && (!place.get(Area.DRAFT)
            || (!who.isPlayed() && who.place().area().equals(place.area()))
            || accountOf(who)
                .filter(
                    account -> new Rights(this, new Subject(account, null)).mayReach(place.area()))
                .isPresent());
  }

  /**
   * Where to put someone who cannot stay where they are: their home if they may be in it, or else
   * the start room.
   */
  public Place refuge(Being who) {
    return Optional.of(world.homeOf(who).whole())
        .filter(home -> mayBeIn(who, home))
        .orElseGet(world::start);
  }

  /**
   * The sessions that pass a lock. Their rows are fetched in one round trip, and these reads are
   * not conditions of the commit.
   */
  public List<Online> passing(List<Online> seats, Condition lock) {
    if (lock.calls()
        .flatMap(call -> functions.find(call).stream())
        .anyMatch(LockFunction::readsCharacter)) {
      rows.fetch(
          seats.stream()
              .flatMap(seat -> Stream.ofNullable(seat.character()))
              .flatMap(character -> Player.allRowsOf(character).stream())
              .toList());
    }
    return rows.glancing(
        () -> seats.stream().filter(seat -> passes(Subject.of(seat), lock)).toList());
  }

  Optional<Account> accountOf(Being being) {
    return being instanceof Player player
        ? rows.get(Account.ROW.at(player.account()))
        : Optional.empty();
  }
}
