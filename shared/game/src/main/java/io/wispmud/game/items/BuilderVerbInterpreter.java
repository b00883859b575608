package io.wispmud.game.items;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.command.Finder;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * Runs the commands that builders define on a room, on what is in it, or on what the actor carries.
 */
final class BuilderVerbInterpreter {
  static final Field<SortedMap<String, List<Action>>> COMMANDS =
      Field.mapping(
              "commands",
              Action.LIST.byKey(words -> Literals.fold(Names.check(words)), 30),
              "Commands that it offers: the words, and their actions.")
          .changedBy("verb");

  private BuilderVerbInterpreter() {}

  /**
   * Runs the line if it is such a command, and returns whether it was. The command's words may
   * stand alone, or be followed by the name of the thing that offers it.
   */
  static boolean run(Turn turn, String line) {
    String typed = Literals.fold(line);
    Place here = turn.here();
    Map<Thing, List<Action>> offered = new LinkedHashMap<>();
    Stream.of(turn.actor().inventory().things(), turn.sight(turn.actor()).things(), List.of(here))
        .<Thing>flatMap(List::stream)
        .forEach(
            thing ->
                thing
                    .get(COMMANDS)
                    .forEach(
                        (words, actions) -> {
                          if (typed.equals(words)
                              || (typed.startsWith(words + " ")
                                  && new Finder<>(List.of(thing), "")
                                      .recalling(turn.caller().session().it())
                                      .knows(typed.substring(words.length() + 1)))) {
                            offered.putIfAbsent(thing, actions);
                          }
                        }));
    if (offered.isEmpty()) {
      return false;
    }
    Thing first = offered.keySet().iterator().next();
    List<String> names = offered.keySet().stream().map(Thing::name).distinct().toList();
    turn.require(
        names.size() == 1, "Add what you mean to that: " + String.join(", or ", names) + ".");
    int before = turn.outbox().addressedTo(turn.caller().connection()).size();
    new Performance(turn, here, first, turn.actor()).run(requireNonNull(offered.get(first)));
    if (turn.outbox().addressedTo(turn.caller().connection()).size() == before) {
      turn.reply("You notice nothing.");
    }
    return true;
  }
}
