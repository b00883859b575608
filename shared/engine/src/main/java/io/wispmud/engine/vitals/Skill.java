package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Fields;
import java.time.Duration;
import java.util.List;

/**
 * The definition of a combat skill, such as a bash or a heal, which costs energy and has a
 * cooldown.
 */
@PluginApi
public record Skill(String id, Traits traits) {
  public static final DefinitionType<Skill> TYPE = DefinitionType.of("skill", Skill.class);
  public static final Field<List<String>> KNOWN =
      Field.of(
          "skills", Format.reference(TYPE).list(12), List.of(), "The skills that it has or gives.");

  public static final Field<Aim> AIM =
      Field.of(
          "aim",
          Formats.choice(Aim.class),
          Aim.FOE,
          "Whom it reaches: foe, foes, self, ally or allies.");
  public static final Field<Integer> COST =
      Field.of("cost", Formats.whole(0, 10_000), 10, "The energy that it takes.");
  public static final Field<Duration> COOLDOWN =
      Field.of(
          "cooldown",
          Formats.duration(Duration.ofSeconds(1), Duration.ofDays(1)),
          Duration.ofSeconds(10),
          "The wait before it can be used again.");
  public static final Field<Integer> POWER =
      Field.of(
          "power", Formats.whole(0, 1000), 0, "Its damage, as a percentage of its user's blow.");
  public static final Field<Integer> HEALS =
      Field.of(
          "heals",
          Formats.whole(0, 100),
          0,
          "The health that it gives, as a percentage of its user's whole health.");
  public static final Field<String> EFFECT =
      Field.of("effect", Format.reference(Effect.TYPE), "", "An effect that it leaves.");
  public static final Field<Boolean> CURES =
      Field.flag("cures", "Whether it ends harmful effects.");
  public static final Field<Boolean> TAUNTS =
      Field.flag("taunts", "Whether it makes its user the greatest threat.");
  public static final Field<String> PHRASE =
      Field.of(
          "phrase",
          Format.parsed(String.class, Skill::phrase),
          "{Actor} use{s} {skill}.",
          "What the room reads, with {actor}, {target} and {skill}.");
  public static final Section<Skill> SECTION =
      Section.of(
          "skills",
          TYPE,
          List.of(
              Fields.NAME.required(),
              AIM,
              COST,
              COOLDOWN,
              POWER,
              Arms.HARM,
              HEALS,
              EFFECT,
              CURES,
              TAUNTS,
              PHRASE),
          Skill::new,
          Skill::id,
          Skill::traits);

  /** Whom a skill reaches. */
  public enum Aim {
    FOE,
    FOES,
    SELF,
    ALLY,
    ALLIES;

    public boolean isHostile() {
      return this == FOE || this == FOES;
    }
  }

  public <T> T get(Field<T> field) {
    return traits.get(field);
  }

  public String name() {
    return get(Fields.NAME);
  }

  private static String phrase(String text) {
    Phrase.written(text, List.of("actor", "target"), List.of("skill"));
    return Literals.oneLine(text);
  }
}
