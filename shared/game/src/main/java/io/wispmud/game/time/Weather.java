package io.wispmud.game.time;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Prose;
import java.util.List;

/** A kind of weather. Conditions name it by its id without the area. */
record Weather(String id, Traits traits) {
  static final DefinitionType<Weather> TYPE = DefinitionType.of("weather", Weather.class);
  static final Field<Prose> SKY = Field.prose("sky", "What it is like outdoors.").required();
  static final Field<Prose> BEGINS =
      Field.prose("begins", "What those outdoors read as it sets in.");
  static final Section<Weather> SECTION =
      Section.of("weather", TYPE, List.of(SKY, BEGINS), Weather::new, Weather::id, Weather::traits);

  String name() {
    return Ids.name(id);
  }
}
