package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Yaml;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A room as its builder wrote it. {@link Place} adds who and what is in it. */
@PluginApi
public record Room(String id, Traits traits) {
  public static final DefinitionType<Room> TYPE = DefinitionType.of("room", Room.class);
  public static final Section<Room> SECTION =
      Section.of("rooms", TYPE, Sort.ROOM, Room::new, Room::id, Room::traits);

  /** A room's id, or a cell's, such as {@code moor@3,4}. */
  public static final Format<String> REFERENCE =
      Format.scalar(String.class, Room::resolve, id -> id)
          .writtenBy(
              (id, writing) ->
                  Cell.isId(id)
                      ? writing
                          .reference(Terrain.TYPE, Cell.terrain(id))
                          .map(terrain -> Cell.id(terrain.toString(), Cell.point(id)))
                      : writing.reference(TYPE, id));

  public static final Field<List<Exit>> EXITS =
      Field.of(
              "exits",
              RoomPartFormat.format(
                  Exit.class,
                  "exit",
                  Mapping.of(Sort.EXIT),
                  () -> Exit.TO,
                  Exit::new,
                  Exit::traits),
              List.<Exit>of(),
              "The ways out, by name.")
          .changedBy("@open");
  public static final Field<List<Detail>> DETAILS =
      Field.of(
              "details",
              RoomPartFormat.format(
                  Detail.class,
                  "detail",
                  Mapping.of(Sort.DETAIL),
                  () -> Fields.DESCRIPTION,
                  Detail::new,
                  Detail::traits),
              List.<Detail>of(),
              "What can be looked at, by name.")
          .changedBy("detail");

  public static final Field<Light> LIGHT =
      Field.of(
          "light",
          Formats.choice(Light.class),
          Light.LIT,
          "When one can see here without a lamp: lit, daylight or dark.");
  public static final Field<Boolean> INDOORS =
      Field.flag("indoors", "Whether it is shut off from the sky.");
  public static final Field<String> CLIMATE =
      Field.of("climate", Formats.WORD, "temperate", "Its climate.");
  public static final Field<String> TOWN =
      Field.of("town", Formats.NAME, "", "The town that it is part of.");
  public static final Field<Double> GRAVITY =
      Field.of(
          "gravity",
          Formats.amount(100),
          1.0,
          "How many times their weight things are to carry here.");

  public static final Field<String> REALM =
      Field.of("realm", Formats.NAME, "", "The realm that it is part of.");
  public static final Field<Duration> RESET =
      Field.of(
          "reset",
          Formats.DURATION,
          Duration.ZERO,
          "The time between its resets, if not the game's usual one.");

  /** When a room can be seen without a lamp. */
  public enum Light {
    LIT,
    DAYLIGHT,
    DARK
  }

  public static Room of(String id, String name) {
    return new Room(id, Traits.NONE.with(Fields.NAME, name));
  }

  public String name() {
    return traits.get(Fields.NAME);
  }

  public List<Exit> exits() {
    return traits.get(EXITS);
  }

  public List<Detail> details() {
    return traits.get(DETAILS);
  }

  public Room with(Traits others) {
    return new Room(id, others);
  }

  /** Adds an exit, or refuses if one of its words is taken. */
  public Room with(Exit added) {
    return withExits(Stream.concat(exits().stream(), Stream.of(added)).toList());
  }

  /** Refuses exits that share a word. */
  public Room withExits(List<Exit> all) {
    return with(traits.noting(EXITS, RoomPartFormat.checked(all, "exit")));
  }

  public Room withDetails(List<Detail> all) {
    return with(traits.noting(DETAILS, RoomPartFormat.checked(all, "detail")));
  }

  private static String resolve(Yaml yaml, String text) {
    String name = text.strip();
    return Cell.isId(name)
        ? Cell.id(
            yaml.source().resolve(Terrain.TYPE, yaml.area(), Cell.terrain(name)), Cell.point(name))
        : yaml.source().resolve(TYPE, yaml.area(), name);
  }
}
