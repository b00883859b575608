package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;

/**
 * The definition of an area: a group of rooms, prototypes and other content. Its id is the part of
 * theirs before the colon.
 */
@PluginApi
public record Area(String id, Traits traits) {
  public static final DefinitionType<Area> TYPE = DefinitionType.of("area", Area.class);
  public static final Section<Area> SECTION =
      Section.of("area", TYPE, Sort.AREA, Area::new, Area::id, Area::traits);

  public static final Field<Boolean> DRAFT =
      Field.flag("draft", "Whether only its builders can reach it.");

  public String name() {
    return traits.find(Fields.NAME).orElse(id);
  }

  public boolean isDraft() {
    return traits.get(DRAFT);
  }
}
