package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Refusal;
import java.util.List;

/**
 * The definition of a grid of places, such as a moor, whose {@link Cell}s are computed from
 * template rooms rather than stored.
 *
 * @param layers later ones lie over earlier ones
 * @param fixed real rooms, which lie over every layer
 */
@PluginApi
public record Terrain(String id, List<Layer> layers, List<Fixed> fixed, String maker) {
  public static final DefinitionType<Terrain> TYPE = DefinitionType.of("terrain", Terrain.class);
  public static final int MOST = 40;
  public static final int LARGEST_CELL = 20;

  private static final Point ORIGIN = new Point(0, 0, 0);
  private static final Field<String> ROOM =
      Field.of("room", Format.reference(Room.TYPE), "", "The room's id.").required();
  private static final Field<Point> FROM =
      Field.of("from", Point.FORMAT, ORIGIN, "One corner, as [x, y] or [x, y, z].").required();
  private static final Field<Point> TO =
      Field.of("to", Point.FORMAT, ORIGIN, "The opposite corner.").required();
  private static final Field<Point> AT =
      Field.of("at", Point.FORMAT, ORIGIN, "Its south-west corner, as [x, y] or [x, y, z].")
          .required();
  private static final Field<Integer> SIZE =
      Field.of(
          "size", Formats.whole(1, LARGEST_CELL), 1, "How many points wide and deep one room is.");

  private static final Field<List<Layer>> LAYERS =
      Field.of(
              "layers",
              Mapping.of(ROOM, FROM, TO, SIZE)
                  .as(
                      Layer.class,
                      (yaml, read) ->
                          Layer.between(
                              read.get(ROOM), read.get(FROM), read.get(TO), read.get(SIZE)),
                      layer ->
                          Traits.NONE
                              .with(ROOM, layer.room)
                              .with(FROM, layer.from)
                              .with(TO, layer.to)
                              .noting(SIZE, layer.size))
                  .list(MOST),
              List.<Layer>of(),
              "Rectangles that are filled with a template room. Later ones lie over earlier ones.")
          .changedBy("terrain/fill");
  private static final Field<List<Fixed>> FIXED =
      Field.of(
              "fixed",
              Mapping.of(ROOM, AT, SIZE)
                  .as(
                      Fixed.class,
                      (yaml, read) -> new Fixed(read.get(ROOM), read.get(AT), read.get(SIZE)),
                      each ->
                          Traits.NONE
                              .with(ROOM, each.room)
                              .with(AT, each.at)
                              .noting(SIZE, each.size))
                  .list(MOST),
              List.<Fixed>of(),
              "Rooms that stand on the grid.")
          .changedBy("terrain/fix");

  public static final Section<Terrain> SECTION =
      Section.of(
          "terrains",
          TYPE,
          List.of(LAYERS, FIXED),
          (id, traits) ->
              new Terrain(id, traits.get(LAYERS), traits.get(FIXED), traits.get(Fields.MAKER))
                  .checked(),
          Terrain::id,
          terrain ->
              Traits.NONE
                  .noting(LAYERS, terrain.layers)
                  .noting(FIXED, terrain.fixed)
                  .noting(Fields.MAKER, terrain.maker));

  /** A box that is tiled with one template, from its south-west corner. */
  public record Layer(String room, Point from, Point to, int size) {
    public static Layer between(String room, Point one, Point other, int size) {
      return new Layer(
          room,
          new Point(
              Math.min(one.x(), other.x()),
              Math.min(one.y(), other.y()),
              Math.min(one.z(), other.z())),
          new Point(
              Math.max(one.x(), other.x()),
              Math.max(one.y(), other.y()),
              Math.max(one.z(), other.z())),
          size);
    }

    boolean covers(Point point) {
      return point.x() >= from.x()
          && point.x() <= to.x()
          && point.y() >= from.y()
          && point.y() <= to.y()
          && point.z() >= from.z()
          && point.z() <= to.z();
    }
  }

  /** A room that stands on the grid. */
  public record Fixed(String room, Point at, int size) {
    Layer ground() {
      return new Layer(room, at, new Point(at.x() + size - 1, at.y() + size - 1, at.z()), size);
    }
  }

  /** Refuses a terrain that is too large, or in which fixed rooms collide. */
  public Terrain checked() {
    Format.atMost(MOST, this, Math.max(layers.size(), fixed.size()));
    for (int i = 0; i < fixed.size(); i++) {
      Layer one = fixed.get(i).ground();
      for (Fixed earlier : fixed.subList(0, i)) {
        Layer other = earlier.ground();
        Point corner =
            new Point(
                Math.max(one.from.x(), other.from.x()),
                Math.max(one.from.y(), other.from.y()),
                one.from.z());
        if (one.room.equals(other.room) || (one.covers(corner) && other.covers(corner))) {
          throw new Refusal(
              "The room "
                  + other.room
                  + " is fixed at "
                  + other.from
                  + " already. Give each room one place of its own.");
        }
      }
    }
    return this;
  }
}
