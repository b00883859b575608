package io.wispmud.game.time;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.time.Moment;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Defines which weather can come in each season. The weather is a pure function of this and the
 * clock.
 */
record Climate(String id, Traits traits) {
  static final DefinitionType<Climate> TYPE = DefinitionType.of("climate", Climate.class);
  private static final String EVERY_SEASON = "any";
  private static final Field<SortedMap<String, List<String>>> SEASONS =
      Field.mapping(
              "seasons",
              Format.reference(Weather.TYPE)
                  .list(50)
                  .byKey(season -> Literals.fold(Names.check(season)), 50),
              "For each season, or for any, the kinds of weather. Repeat one to make it likelier.")
          .required();
  private static final Field<Integer> SPELL =
      Field.of("spell", Formats.whole(1, 10_000), 6, "The game hours for which the weather holds.");
  static final Section<Climate> SECTION =
      Section.of(
          "climates", TYPE, List.of(SPELL, SEASONS), Climate::new, Climate::id, Climate::traits);

  /** Finds the climate that a room names: in its own area, or else in the common area. */
  static Optional<Climate> of(Definitions definitions, Place place) {
    List<Climate> all = definitions.all(TYPE);
    return Stream.of(place.area(), Ids.COMMON)
        .map(area -> Ids.within(area, place.get(Room.CLIMATE)))
        .flatMap(id -> all.stream().filter(climate -> climate.id.equals(id)))
        .findFirst();
  }

  static Optional<Weather> weather(Definitions definitions, Place place, Moment moment) {
    return of(definitions, place).flatMap(climate -> climate.at(definitions, moment));
  }

  /** Returns the start of the spell, the period of unchanging weather, that a moment falls in. */
  Moment spellAt(Moment moment) {
    long length = (long) traits.get(SPELL) * moment.calendar().minutesInHour();
    return new Moment(
        moment.calendar(), moment.minutes() - Math.floorMod(moment.minutes(), length));
  }

  /**
   * Picks the weather for a moment. If neither the season nor {@code any} is listed, it picks from
   * the weather of all the listed seasons.
   */
  Optional<Weather> at(Definitions definitions, Moment moment) {
    Moment spell = spellAt(moment);
    Map<String, List<String>> seasons = traits.get(SEASONS);
    List<String> kinds =
        Stream.of(Literals.fold(spell.season()), EVERY_SEASON)
            .filter(seasons::containsKey)
            .findFirst()
            .map(seasons::get)
            .orElseGet(() -> seasons.values().stream().flatMap(List::stream).toList());
    if (kinds.isEmpty()) {
      return Optional.empty();
    }
    String drawn =
        kinds.get(
            new SplittableRandom(spell.minutes() * 1_000_003 + id.hashCode())
                .nextInt(kinds.size()));
    return definitions.all(Weather.TYPE).stream()
        .filter(weather -> weather.id().equals(drawn))
        .findFirst();
  }
}
