package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.time.Calendar;

/**
 * The definition that {@code world.yaml} holds: the game's name, start room, welcome and calendar.
 * It is loaded last, so a game that has one is completely loaded.
 */
@PluginApi
public record Setup(Traits traits) {
  public static final DefinitionType<Setup> TYPE = DefinitionType.of("setup", Setup.class);
  public static final String ID = "world";
  public static final Section<Setup> SECTION =
      Section.of(
              ID,
              TYPE,
              Sort.WORLD,
              (id, traits) -> new Setup(Calendar.checked(traits)),
              setup -> ID,
              Setup::traits)
          .in(Section.Scope.LASTING);

  public static final Field<String> START =
      Field.of("start", Room.REFERENCE, "", "The room where new characters appear, as area:room.")
          .required();
  public static final Field<Prose> WELCOME =
      Field.prose("welcome", "What visitors read before they log in.");

  public static Setup of(String name, String start) {
    return new Setup(Traits.NONE.with(Fields.NAME, name).with(START, start));
  }

  public String name() {
    return traits.get(Fields.NAME);
  }

  public String start() {
    return traits.get(START);
  }

  public Prose welcome() {
    return traits.get(WELCOME);
  }

  public Calendar calendar() {
    return new Calendar(traits);
  }
}
