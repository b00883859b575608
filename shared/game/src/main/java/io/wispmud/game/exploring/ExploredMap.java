package io.wispmud.game.exploring;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Layout;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Cell;
import io.wispmud.engine.things.Direction;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Point;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The explored rooms round a player, laid out by their compass exits. It is the data event "map".
 *
 * @param rooms nearest first; the first is the player's, at 0,0, and y counts northwards
 */
record ExploredMap(List<Spot> rooms) {
  static final int RADIUS = 3;

  static final Field<String> SYMBOL =
      Field.of(
          "symbol",
          Format.parsed(String.class, ExploredMap::symbol),
          " ",
          "One character that marks it on the map.");

  /** A room on the map. */
  record Spot(String id, String name, int x, int y, String symbol, List<Way> exits) {}

  /**
   * An exit on the map. {@code to} and {@code room} are the id and the name of the room beyond, or
   * null if it is unexplored.
   */
  record Way(String name, @Nullable String to, @Nullable String room) {}

  /**
   * Lays out the map round a player. A room whose position is already taken is left off. From a
   * terrain cell, adjacent cells are shown even if unvisited.
   */
  static ExploredMap around(Turn turn, Player viewer) {
    ExplorationRecord explored = new ExplorationRecord(turn, viewer.id());
    List<Spot> spots = new ArrayList<>();
    Map<Point, Place> ring = Map.of(new Point(0, 0, 0), viewer.place());
    Set<Point> taken = new HashSet<>(ring.keySet());
    Set<String> placed = new HashSet<>(Set.of(viewer.place().id()));
    while (!ring.isEmpty()) {
      turn.definitions()
          .warm(
              Room.TYPE,
              ring.values().stream()
                  .flatMap(place -> place.room().exits().stream())
                  .map(Exit::to)
                  .filter(to -> !to.isEmpty()));
      Map<String, List<Exit>> exits =
          ring.values().stream()
              .collect(
                  Collectors.toMap(
                      Place::id, place -> new Sight(turn.access(), viewer, place).obviousExits()));
      Set<String> known =
          explored.known(
              exits.values().stream()
                  .flatMap(List::stream)
                  .map(Exit::to)
                  .filter(to -> !Cell.isId(to))
                  .distinct()
                  .toList());
      Map<Point, Place> next = new LinkedHashMap<>();
      ring.forEach(
          (point, place) -> {
            List<Way> ways = new ArrayList<>();
            for (Exit exit : exits.getOrDefault(place.id(), List.of())) {
              Place beyond = place.beyond(exit);
              boolean seen =
                  known.contains(beyond.id())
                      || (place.cell().isPresent() && beyond.cell().isPresent());
              ways.add(
                  new Way(exit.name(), seen ? beyond.id() : null, seen ? beyond.name() : null));
              exit.direction()
                  .map(point::towards)
                  .filter(
                      at ->
                          seen
                              && at.z() == 0
                              && Math.max(Math.abs(at.x()), Math.abs(at.y())) <= RADIUS
                              && !taken.contains(at)
                              && !placed.contains(beyond.id()))
                  .ifPresent(
                      at -> {
                        taken.add(at);
                        placed.add(beyond.id());
                        next.put(at, beyond);
                      });
            }
            spots.add(
                new Spot(place.id(), place.name(), point.x(), point.y(), place.get(SYMBOL), ways));
          });
      ring = next;
    }
    return new ExploredMap(spots);
  }

  /**
   * Draws the map as text. Terrain cells are drawn without brackets or connecting lines, since they
   * have exits in every direction.
   */
  Text drawn() {
    int side = 2 * RADIUS + 3;
    Text[][] grid = new Text[2 * side][4 * side];
    for (Spot spot : rooms) {
      int row = 2 * (RADIUS + 1 - spot.y());
      int column = 4 * (RADIUS + 1 + spot.x()) + 1;
      boolean open = Cell.isId(spot.id());
      List<Direction> ways =
          spot.exits().stream().flatMap(way -> Direction.named(way.name()).stream()).toList();
      grid[row][column - 1] = Text.of(open ? " " : "[").in(Colour.GREY);
      grid[row][column] =
          spot.equals(rooms.get(0))
              ? Text.of("@").in(Colour.CYAN).bold()
              : Text.of(mark(spot, ways, open)).in(Colour.YELLOW);
      grid[row][column + 1] = Text.of(open ? " " : "]").in(Colour.GREY);
      ways.stream()
          .filter(way -> !open && way.up() == 0)
          .forEach(way -> link(grid, row - way.north(), column + 2 * way.east(), way));
    }
    List<Text[]> used =
        Stream.of(grid).filter(row -> Stream.of(row).anyMatch(Objects::nonNull)).toList();
    int margin =
        used.stream()
            .mapToInt(row -> (int) Stream.of(row).takeWhile(Objects::isNull).count())
            .min()
            .orElse(0);
    return Text.join("\n", used.stream().map(row -> line(row, margin)).toList()).mono();
  }

  private static String mark(Spot spot, List<Direction> ways, boolean open) {
    if (!spot.symbol().isBlank()) {
      return spot.symbol();
    }
    return open
        ? "."
        : ways.contains(Direction.UP) ? "^" : ways.contains(Direction.DOWN) ? "v" : " ";
  }

  private static void link(Text[][] grid, int row, int column, Direction way) {
    String line =
        way.east() == 0 ? "|" : way.north() == 0 ? "-" : way.east() == way.north() ? "/" : "\\";
    grid[row][column] =
        Text.of(grid[row][column] == null || grid[row][column].plain().equals(line) ? line : "X")
            .in(Colour.GREY);
  }

  private static Text line(Text[] row, int margin) {
    int end = IntStream.range(0, row.length).filter(column -> row[column] != null).max().orElse(0);
    return Text.join(
        "",
        IntStream.rangeClosed(margin, end)
            .mapToObj(column -> Objects.requireNonNullElse(row[column], Text.of(" ")))
            .toList());
  }

  private static String symbol(String text) {
    if (Literals.length(text) != 1 || Layout.width(Text.of(text)) != 1) {
      throw new Refusal("A symbol is one narrow character, such as ~ or T.");
    }
    return text;
  }
}
