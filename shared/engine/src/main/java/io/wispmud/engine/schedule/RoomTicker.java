package io.wispmud.engine.schedule;

import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.events.AreaTicked;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.events.Ticked;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Publishes the minute tick's events for the rooms and areas where players are. If there are too
 * many for one invocation, they are divided among timers.
 */
public final class RoomTicker {
  public static final TimerType<Share> SHARE = new TimerType<>("tick.share", Share.class);

  private static final int ROOMS_IN_A_SHARE = 25;
  private static final int AREAS_IN_A_SHARE = 4;
  private static final int SHARES_IN_A_COMMIT = 50;

  /** The most occupied rooms that one {@link AreaTicked} lists. */
  private static final int MOST_TOLD = 200;

  /** The rooms and areas that one invocation ticks. */
  public record Share(List<String> rooms, List<AreaTicked> areas) {}

  private RoomTicker() {}

  static void make(Turns turns, List<String> characters) {
    Turns.attempt("run the tick's listeners", () -> turns.run(turn -> turn.publish(new Ticked())));
    List<String> rooms =
        turns.call(
            turn ->
                turn.world().players(characters).stream()
                    .map(player -> player.place().id())
                    .distinct()
                    .sorted()
                    .toList());
    List<AreaTicked> areas =
        rooms.stream()
            .collect(Collectors.groupingBy(Ids::area, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                area ->
                    new AreaTicked(
                        area.getKey(), area.getValue().stream().limit(MOST_TOLD).toList()))
            .toList();
    if (rooms.size() <= ROOMS_IN_A_SHARE && areas.size() <= AREAS_IN_A_SHARE) {
      visit(turns, new Share(rooms, areas));
      return;
    }
    List<Share> shares =
        Stream.concat(
                pieces(rooms, ROOMS_IN_A_SHARE).map(some -> new Share(some, List.of())),
                pieces(areas, AREAS_IN_A_SHARE).map(some -> new Share(List.of(), some)))
            .toList();
    pieces(IntStream.range(0, shares.size()).boxed().toList(), SHARES_IN_A_COMMIT)
        .forEach(
            numbers ->
                Turns.attempt(
                    "share out the tick",
                    () ->
                        turns.run(
                            turn -> {
                              turn.timers()
                                  .fetch(SHARE, numbers.stream().map(String::valueOf).toList());
                              numbers.forEach(
                                  number ->
                                      turn.timers()
                                          .set(
                                              SHARE,
                                              String.valueOf(number),
                                              turn.now(),
                                              shares.get(number)));
                            })));
  }

  /** The errand of {@link #SHARE}. */
  public static Consumer<Turn> take(Turns turns, Share share) {
    visit(turns, share);
    return turn -> {};
  }

  private static void visit(Turns turns, Share share) {
    share
        .rooms()
        .forEach(
            room ->
                Turns.attempt(
                    "tick " + room,
                    () ->
                        turns.run(turn -> turn.publish(new RoomTicked(turn.world().place(room))))));
    share
        .areas()
        .forEach(
            event ->
                Turns.attempt(
                    "tick " + event.area(), () -> turns.run(turn -> turn.publish(event))));
  }

  private static <T> Stream<List<T>> pieces(List<T> all, int size) {
    return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
        .mapToObj(from -> all.subList(from, Math.min(all.size(), from + size)));
  }
}
