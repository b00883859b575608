package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Prototype;
import java.time.Duration;
import java.util.List;

/**
 * The definition of a temporary status effect, such as being poisoned or blessed. {@link
 * Fitness#afflict} applies one.
 */
@PluginApi
public record Effect(String id, Traits traits) {
  public static final DefinitionType<Effect> TYPE = DefinitionType.of("effect", Effect.class);
  public static final Field<String> NAME =
      Field.of("name", Formats.NAME, "", "What someone who has it is, such as poisoned.")
          .required();
  public static final Field<Duration> LASTS =
      Field.of(
          "lasts",
          Formats.duration(Duration.ofSeconds(1), Duration.ofDays(1)),
          Duration.ofSeconds(30),
          "How long it lasts.");
  public static final Field<Boolean> HARMFUL = Field.flag("harmful", "Whether cures remove it.");
  public static final Field<Boolean> STUNS =
      Field.flag("stuns", "Whether it keeps its bearer from fighting and fleeing.");
  public static final Field<Integer> HEALTH =
      Field.of(
          "health",
          Formats.whole(-1000, 1000),
          0,
          "Health gained or lost in ten seconds, for each level of whoever caused it.");
  public static final Field<List<String>> REMEDIES =
      Field.of(
          "remedies",
          Prototype.REFERENCE.list(10),
          List.of(),
          "The items with which it can be treated.");
  public static final Section<Effect> SECTION =
      Section.of(
          "effects",
          TYPE,
          List.of(NAME, LASTS, HARMFUL, STUNS, HEALTH, Bonuses.FIELD, REMEDIES),
          Effect::new,
          Effect::id,
          Effect::traits);

  public String name() {
    return traits.get(NAME);
  }

  public boolean isHarmful() {
    return traits.get(HARMFUL);
  }
}
