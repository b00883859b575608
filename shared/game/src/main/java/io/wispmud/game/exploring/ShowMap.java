package io.wispmud.game.exploring;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Cell;
import io.wispmud.engine.turn.Turn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws the explored surroundings. */
final class ShowMap implements Command {
  @Override
  public Spec spec() {
    return Spec.named("map")
        .help(
            "See the rooms near you that you have explored. North is at the top, @ is you, and ^"
                + " and v are ways up and down.")
        .example("map");
  }

  @Override
  public void run(Turn turn, Args args) {
    ExploredMap chart = turn.rows().glancing(() -> ExploredMap.around(turn, turn.actor()));
    ExploredMap.Spot here = chart.rooms().get(0);
    turn.show(turn.actor().outlets(), "map", chart);
    if (!turn.caller().preferences().screenReader()) {
      turn.reply(chart.drawn());
    }
    Map<String, List<String>> byRoom =
        here.exits().stream()
            .collect(
                Collectors.groupingBy(
                    way -> Objects.requireNonNullElse(way.room(), "Not explored"),
                    LinkedHashMap::new,
                    Collectors.mapping(ExploredMap.Way::name, Collectors.toList())));
    Stream<String> ways =
        byRoom.entrySet().stream()
            .map(each -> each.getKey() + ": " + String.join(", ", each.getValue()));
    Stream<String> further =
        chart.rooms().stream()
            .skip(1)
            .filter(
                spot ->
                    turn.caller().preferences().screenReader()
                        && !Cell.isId(spot.id())
                        && !byRoom.containsKey(spot.name()))
            .map(
                spot ->
                    spot.name()
                        + ": "
                        + (steps(spot.y(), "north", "south")
                                + " "
                                + steps(spot.x(), "east", "west"))
                            .strip());
    turn.reply(
        Text.of(here.name())
            .bold()
            .and(Stream.concat(ways, further).map(line -> "\n" + line).collect(joining())));
  }

  private static String steps(int count, String forwards, String backwards) {
    return count == 0 ? "" : Math.abs(count) + " " + (count > 0 ? forwards : backwards);
  }
}
