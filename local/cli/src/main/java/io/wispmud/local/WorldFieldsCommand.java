package io.wispmud.local;

import static java.util.stream.Collectors.joining;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Lexicon;
import io.wispmud.local.process.Subcommand;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** {@code mud world fields}: prints the field reference that is saved as docs/fields.md. */
@CommandLine.Command(
    name = "fields",
    description = "Print a reference to the keys of world files, as Markdown.")
final class WorldFieldsCommand extends Subcommand implements Runnable {
  @Override
  public void run() {
    print(markdown(BridgedGame.registry(Map.of()).lexicon()).strip());
  }

  static String markdown(Lexicon lexicon) {
    StringBuilder page =
        new StringBuilder(
            """
            # Fields

            `./mud world fields > docs/fields.md` writes this page from the fields' own declarations. Each
            is a key in [world files](worlds.md). In the game, `edit THING/key = value` sets it, unless a
            command is named. Keys in bold are needed.
            """);
    for (Section<?> section : lexicon.sections()) {
      page.append(table(section.key(), section.fields().apply(lexicon)));
      if (section.type().equals(Room.TYPE)) {
        page.append(table("exits", lexicon.fields(Sort.EXIT)))
            .append(table("details", lexicon.fields(Sort.DETAIL)));
      }
    }
    return page.toString();
  }

  private static String table(String title, List<Field<?>> fields) {
    return fields.stream()
        .map(WorldFieldsCommand::row)
        .collect(joining("", "\n## " + title + "\n\n| Key | Says |\n|---|---|\n", ""));
  }

  private static String row(Field<?> field) {
    return "| "
        + (field.needed() ? "**`%s`**" : "`%s`").formatted(field.key())
        + " | "
        + CommandReferenceCommand.escaped(field.help())
        + (field.command() == null ? "" : " Use `" + field.command() + "`.")
        + " |\n";
  }
}
