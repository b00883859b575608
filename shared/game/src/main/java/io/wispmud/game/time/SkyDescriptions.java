package io.wispmud.game.time;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Surveying;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.time.Calendar;
import io.wispmud.engine.time.Daytime;
import io.wispmud.engine.time.Moment;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Describes the sky to players outdoors, and tells them when the daylight or the weather changes.
 */
final class SkyDescriptions {
  private static final Map<Daytime, Field<Prose>> ANNOUNCEMENTS =
      Map.of(
          Daytime.DAWN, announcement(Daytime.DAWN, "The sky grows pale in the east."),
          Daytime.DAY, announcement(Daytime.DAY, "The sun comes up."),
          Daytime.DUSK, announcement(Daytime.DUSK, "The sun sinks, and the light begins to go."),
          Daytime.NIGHT, announcement(Daytime.NIGHT, "Night falls."));
  private static final RowType<Told> TOLD = RowType.of("sky", Told.class);

  /** How long after a change it is still announced: a little longer than the time between ticks. */
  private static final Duration NEWS = Duration.ofSeconds(75);

  /** When a room was last told of a change. Two ticks at once conflict on this row. */
  record Told(Instant at) {}

  private SkyDescriptions() {}

  static void declare(Registry registry) {
    Stream.of(Daytime.values())
        .forEach(
            part ->
                registry.field(
                    requireNonNull(ANNOUNCEMENTS.get(part)), Sort.WORLD, Sort.AREA, Sort.ROOM));
  }

  static void offer(Turn turn, Surveying survey) {
    Place here = survey.viewer().place();
    if (!here.get(Room.INDOORS)) {
      Moment now = turn.world().moment();
      String light =
          switch (now.daytime()) {
            case DAWN -> "The sky is growing pale in the east.";
            case DAY -> "It is broad day.";
            case DUSK -> "The last light is draining out of the west.";
            case NIGHT -> "It is night, and the moon is " + now.moon() + ".";
          };
      Prose weather =
          Climate.weather(turn.definitions(), here, now)
              .map(found -> found.traits().get(Weather.SKY))
              .orElse(Prose.NONE);
      survey
          .offer()
          .accept(
              new Detail(
                  "sky",
                  Traits.NONE
                      .with(Fields.ALIASES, List.of("sun", "moon", "weather"))
                      .with(
                          Fields.DESCRIPTION,
                          new Prose(
                              (Prose.literal(light).source() + " " + weather.source()).strip(),
                              weather.author()))));
    }
  }

  static void ticked(Turn turn, Place place) {
    Calendar calendar = turn.world().calendar();
    Instant recently = turn.now().minus(NEWS);
    Moment before =
        calendar.at(
            turn.rows()
                .peek(place.state(TOLD))
                .map(Told::at)
                .filter(recently::isBefore)
                .orElse(recently));
    Moment now = turn.world().moment();
    List<Prose> news = new ArrayList<>();
    if (before.daytime() != now.daytime()) {
      news.add(
          place
              .traits()
              .flat()
              .over(turn.world().setup().traits())
              .get(requireNonNull(ANNOUNCEMENTS.get(now.daytime()))));
    }
    Climate.weather(turn.definitions(), place, now)
        .filter(
            weather ->
                !place.get(Room.INDOORS)
                    && Climate.weather(turn.definitions(), place, before)
                        .filter(weather::equals)
                        .isEmpty())
        .ifPresent(weather -> news.add(weather.traits().get(Weather.BEGINS)));
    if (!news.isEmpty()) {
      turn.rows().put(place.state(TOLD), new Told(turn.now()), turn.now().plus(NEWS));
      news.stream()
          .filter(text -> !place.get(Room.INDOORS))
          .forEach(text -> turn.recite(text).of(place, place).tell(place, Kind.AMBIENT));
      place.players().forEach(player -> TimePanel.show(turn, player));
    }
  }

  private static Field<Prose> announcement(Daytime part, String usual) {
    return Field.of(
        "at-" + Formats.word(part),
        Formats.PROSE,
        Prose.literal(usual),
        "What those outdoors read as " + Formats.word(part) + " begins.");
  }
}
