package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One location on a {@link Terrain}'s grid: the part of a layer's tile that nothing covers, or a
 * fixed room.
 *
 * @param point the one that is nearest to its middle, which names it
 */
@PluginApi
public record Cell(Terrain terrain, Terrain.Layer layer, boolean fixed, Point point) {
  private static final String AT = "@";

  public static boolean isId(String place) {
    return place.contains(AT);
  }

  public static String id(String terrain, Point point) {
    return terrain + AT + point;
  }

  public static String terrain(String place) {
    return place.substring(0, place.indexOf(AT));
  }

  public static Point point(String place) {
    return Point.parse(place.substring(place.indexOf(AT) + 1));
  }

  public static Optional<Cell> at(Terrain terrain, Point point) {
    for (Terrain.Fixed room : terrain.fixed()) {
      if (room.ground().covers(point)) {
        return fixing(terrain, room.room());
      }
    }
    return top(terrain, point)
        .map(layer -> new Cell(terrain, layer, false, middle(terrain, layer, point)));
  }

  static Optional<Cell> fixing(Terrain terrain, String room) {
    return terrain.fixed().stream()
        .filter(each -> each.room().equals(room))
        .findFirst()
        .map(
            each ->
                new Cell(
                    terrain,
                    each.ground(),
                    true,
                    new Point(
                        each.at().x() + each.size() / 2,
                        each.at().y() + each.size() / 2,
                        each.at().z())));
  }

  /** The room that is fixed here, or else the template. */
  public String room() {
    return layer.room();
  }

  /** Its id as a place. */
  public String place() {
    return fixed ? room() : id(terrain.id(), point);
  }

  /**
   * Makes an exit to the next cell in each direction from the middle. A neighbouring fixed room
   * that lies on none of those lines gets an exit named after it, so that it can always be reached.
   */
  List<Exit> exits(UnaryOperator<String> nameOfRoom) {
    List<Exit> exits = new ArrayList<>();
    for (Direction way : Direction.values()) {
      next(way).ifPresent(cell -> exits.add(Exit.of(way.word(), List.of(), cell.place())));
    }
    terrain.fixed().stream()
        .filter(
            room ->
                Math.max(Math.abs(room.at().x() - point.x()), Math.abs(room.at().y() - point.y()))
                    <= 2 * Terrain.LARGEST_CELL)
        .flatMap(room -> fixing(terrain, room.room()).stream())
        .filter(room -> exits.stream().noneMatch(exit -> exit.to().equals(room.room())))
        .filter(
            room ->
                Stream.of(Direction.values())
                    .anyMatch(way -> room.next(way).filter(this::isSame).isPresent()))
        .forEachOrdered(
            room ->
                exits.add(
                    Exit.of(
                        English.withoutArticle(Literals.fold(nameOfRoom.apply(room.room()))),
                        List.of(),
                        room.room())));
    return exits;
  }

  private Optional<Cell> next(Direction way) {
    Point step = point.towards(way);
    while (holds(step)) {
      step = step.towards(way);
    }
    return at(terrain, step);
  }

  private boolean holds(Point other) {
    return fixed
        ? layer.covers(other)
        : corner(layer, other).equals(corner(layer, point)) && shows(terrain, layer, other);
  }

  private boolean isSame(Cell other) {
    return place().equals(other.place());
  }

  private static Optional<Terrain.Layer> top(Terrain terrain, Point point) {
    return terrain.layers().stream()
        .filter(layer -> layer.covers(point))
        .reduce((under, over) -> over);
  }

  private static boolean shows(Terrain terrain, Terrain.Layer layer, Point point) {
    return top(terrain, point).filter(layer::equals).isPresent()
        && terrain.fixed().stream().noneMatch(room -> room.ground().covers(point));
  }

  private static Point corner(Terrain.Layer layer, Point point) {
    return new Point(
        point.x() - Math.floorMod(point.x() - layer.from().x(), layer.size()),
        point.y() - Math.floorMod(point.y() - layer.from().y(), layer.size()),
        point.z());
  }

  private static Point middle(Terrain terrain, Terrain.Layer layer, Point within) {
    int size = layer.size();
    Point corner = corner(layer, within);
    Point centre = new Point(corner.x() + size / 2, corner.y() + size / 2, corner.z());
    return shows(terrain, layer, centre)
        ? centre
        : IntStream.range(0, size * size)
            .mapToObj(i -> new Point(corner.x() + i % size, corner.y() + i / size, corner.z()))
            .sorted(
                Comparator.comparingInt(
                    each -> Math.abs(each.x() - centre.x()) + Math.abs(each.y() - centre.y())))
            .filter(each -> shows(terrain, layer, each))
            .findFirst()
            .orElseThrow();
  }
}
