package io.wispmud.game.rooms;

import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Layout;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.time.Daytime;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Declares the fields that say how something looks and sounds, and picks the day or night text. */
final class AppearanceFields {
  static final Field<Prose> SHORT =
      Field.prose(
          "short", "A room's text in brief mode, or the line that stands for a thing in its room.");
  static final Field<Prose> NIGHT_SHORT = Field.prose("night-short", "The short text at night.");
  static final Field<Prose> NIGHT_DESCRIPTION =
      Field.prose("night-description", "The description at night.");
  static final Field<Prose> APPEARANCE =
      Field.prose(
          "appearance",
          "A layout of its own for look, made of $part(name), $part(description) and the like.");
  static final Field<Prose> HELP = Field.prose("help", "What help here shows.");

  private static final Format<String> SOUND_FILE =
      Format.parsed(String.class, AppearanceFields::soundFile);
  static final Field<String> SOUND =
      Field.of(
          "sound",
          SOUND_FILE,
          "",
          "A sound that clients play on entry: a file's name or an https address.");
  static final Field<String> AMBIENCE =
      Field.of("ambience", SOUND_FILE, "", "A sound that clients repeat while one is here.");

  private AppearanceFields() {}

  static void declare(Registry registry) {
    registry.field(SHORT, Sort.ROOM, Sort.ITEM, Sort.NPC);
    registry.field(NIGHT_SHORT, Sort.ROOM, Sort.ITEM, Sort.NPC);
    registry.field(NIGHT_DESCRIPTION, Sort.ROOM, Sort.EXIT, Sort.DETAIL, Sort.ITEM, Sort.NPC);
    registry.field(APPEARANCE, Sort.AREA, Sort.ROOM, Sort.ITEM, Sort.NPC);
    registry.field(HELP, Sort.ROOM);
    Stream.of(SOUND, AMBIENCE).forEach(field -> registry.field(field, Sort.AREA, Sort.ROOM));
  }

  static Prose described(Turn turn, Thing thing) {
    return now(turn, thing, Fields.DESCRIPTION, NIGHT_DESCRIPTION);
  }

  static Prose shortly(Turn turn, Thing thing) {
    return now(turn, thing, SHORT, NIGHT_SHORT);
  }

  /**
   * Lays out the parts of a look by the thing's {@code appearance} field, or in their given order
   * if it has none. Empty lines are left out.
   */
  static Text assemble(Turn turn, Thing thing, Player viewer, Map<String, Text> parts) {
    Prose own = thing.get(APPEARANCE);
    List<Text> lines =
        own.isEmpty()
            ? List.copyOf(parts.values())
            : Layout.lines(turn.recite(own).of(thing, viewer.place()).from(parts).readBy(viewer));
    return Text.join("\n", lines.stream().filter(line -> !line.isEmpty()).toList());
  }

  private static Prose now(Turn turn, Thing thing, Field<Prose> byDay, Field<Prose> byNight) {
    return thing
        .traits()
        .find(byNight)
        .filter(text -> turn.world().daytime() == Daytime.NIGHT)
        .orElseGet(() -> thing.get(byDay));
  }

  private static String soundFile(String text) {
    if (!text.matches("https://[!-~]{1,200}|\\w[\\w./-]{0,99}") || text.contains("..")) {
      throw new Refusal("A sound is a file's name, such as surf.ogg, or an https address.");
    }
    return text;
  }
}
