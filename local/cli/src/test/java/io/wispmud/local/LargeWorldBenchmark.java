package io.wispmud.local;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.definitions.Ids;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Loads worlds of two sizes, and times {@code look} in both. It runs only when selected by name;
 * see the docs.
 */
class LargeWorldBenchmark {
  private static final int SMALL = 100;
  private static final int LARGE = 50_000;
  private static final int ROOMS_IN_AN_AREA = 1000;
  private static final int WIDTH = 10;
  private static final int LOOKS = 10_000;

  @TempDir Path scratch;

  @Test
  void loadAndLook() throws IOException {
    for (int rooms : List.of(SMALL, LARGE)) {
      generate(rooms);
      for (String label : List.of("load", "load again")) {
        long began = System.nanoTime();
        MudProcess.run(scratch, 0, "world", "load", "world" + rooms, "--data", "data" + rooms);
        System.out.printf(
            "%d rooms, %s: %.1f s%n", rooms, label, (System.nanoTime() - began) / 1e9);
      }
    }
    try (MudProcess small = MudProcess.game(scratch, Map.of(), "--data", "data" + SMALL);
        MudProcess large = MudProcess.game(scratch, Map.of(), "--data", "data" + LARGE)) {
      Map<Integer, SocketSeat> seats =
          new TreeMap<>(Map.of(SMALL, small.join("Ann"), LARGE, large.join("Ann")));
      Map<Integer, List<Long>> times = new TreeMap<>();
      for (int i = 0; i < 2 * LOOKS; i++) {
        seats.forEach(
            (rooms, seat) ->
                times.computeIfAbsent(rooms, first -> new ArrayList<>()).add(look(seat)));
      }
      times.forEach(
          (rooms, all) -> {
            List<Long> warm = all.stream().skip(LOOKS).sorted().toList();
            System.out.printf(
                "%d rooms, look: median %.2f ms, p99 %.2f ms%n",
                rooms, warm.get(LOOKS / 2) / 1e6, warm.get(LOOKS * 99 / 100) / 1e6);
          });
    }
  }

  /** Times one {@code look}. The seat's own waiting polls too slowly to measure this. */
  private static long look(SocketSeat seat) {
    long before = seat.ack();
    seat.forget();
    long began = System.nanoTime();
    seat.sends("look");
    while (seat.ack() == before) {
      LockSupport.parkNanos(10_000);
    }
    long took = System.nanoTime() - began;
    assertThat(seat.texts()).singleElement().asString().startsWith("Street 0");
    return took;
  }

  private void generate(int rooms) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("world" + rooms));
    Files.writeString(folder.resolve("world.yaml"), "name: Large\nstart: " + id(0) + "\n");
    for (int first = 0; first < rooms; first += ROOMS_IN_AN_AREA) {
      String area = Ids.area(id(first));
      Files.writeString(
          folder.resolve(area + ".yaml"),
          IntStream.range(first, Math.min(rooms, first + ROOMS_IN_AN_AREA))
              .mapToObj(room -> room(room, rooms))
              .collect(joining("", "area: " + area + "\nrooms:\n", "")));
    }
  }

  private static String room(int number, int rooms) {
    String exits =
        Map.of("north", WIDTH, "south", -WIDTH, "east", 1, "west", -1).entrySet().stream()
            .map(
                way ->
                    way.getKey()
                        + ": \""
                        + id(Math.floorMod(number + way.getValue(), rooms))
                        + "\"")
            .sorted()
            .collect(joining(", "));
    return "  r%d:\n    name: Street %d\n    description: %s\n    exits: {%s}\n    details: {kerb: It is worn.}\n"
        .formatted(number, number, "Houses lean together over the cobbles. ".repeat(6), exits);
  }

  private static String id(int room) {
    return "a" + room / ROOMS_IN_AN_AREA + ":r" + room;
  }
}
