package io.wispmud.local;

import static java.util.stream.Collectors.joining;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.command.Commands;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.local.process.Subcommand;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** {@code mud commands}: prints the command reference that is saved as docs/commands.md. */
@CommandLine.Command(
    name = "commands",
    description = "Print a reference to the game's commands, as Markdown.")
final class CommandReferenceCommand extends Subcommand implements Runnable {
  @Override
  public void run() {
    print(markdown(BridgedGame.registry(Map.of()).commands()).strip());
  }

  static String markdown(Commands commands) {
    Map<String, List<Spec>> groups =
        Stream.concat(
                commands.openTo(Optional.of(Rank.OWNER)).stream(),
                commands.openTo(Optional.empty()).stream())
            .distinct()
            .collect(
                Collectors.groupingBy(
                    Commands.Entry::group,
                    LinkedHashMap::new,
                    Collectors.mapping(Commands.Entry::spec, Collectors.toList())));
    StringBuilder page =
        new StringBuilder(
            """
            # Commands

            `./mud commands > docs/commands.md` writes this page from the commands' own declarations. In the
            game, `help NAME` gives the same with examples.
            """);
    groups.forEach(
        (title, specs) -> {
          page.append("\n## ").append(title).append("\n\n| Type | For | Does |\n|---|---|---|\n");
          specs.forEach(spec -> page.append(row(spec)));
        });
    return page.toString();
  }

  static String escaped(String text) {
    return text.replaceAll("[|$<*]", "\\\\$0");
  }

  private static String row(Spec spec) {
    String who =
        !spec.isOpenTo(Optional.of(Rank.OWNER))
            ? "Before login"
            : spec.rank() != Rank.PLAYER
                ? spec.rank().title()
                : spec.layer() == Layer.SESSION
                    ? "Anyone"
                    : spec.layer() == Layer.ACCOUNT ? "Accounts" : "Characters";
    String also = spec.aliases().isEmpty() ? "" : " Also " + code(spec.aliases(), ", ") + ".";
    return "| "
        + code(spec.usage(), "<br>")
        + " | "
        + who
        + " | "
        + escaped(spec.description())
        + also
        + " |\n";
  }

  private static String code(List<String> lines, String between) {
    return lines.stream().map(line -> "`" + line + "`").collect(joining(between));
  }
}
