package io.wispmud.game.areas;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.definitions.Checkable;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.editing.DefinitionPiece;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Terrain;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds problems in one area of the running game, such as unreachable rooms and references to
 * missing ids. It checks the first thousand definitions of each type.
 */
record AreaProblems(Turn turn, String area) implements Checkable.Neighbours {
  private static final int MOST = 1000;

  /** One problem. {@code address} is the kind and id of the definition that has it. */
  record Finding(String address, String text) {}

  List<Finding> findings() {
    turn.require(
        turn.world().area(area).isPresent() && turn.caller().rights().hasArea(area),
        Rights.REFUSAL);
    List<Blueprint<?>> rooms = read(Room.TYPE);
    List<Blueprint<?>> all = Stream.concat(rooms.stream(), read(Prototype.TYPE).stream()).toList();
    List<Finding> found = new ArrayList<>();
    Map<String, List<String>> leads = new HashMap<>();
    for (Blueprint<?> each : all) {
      each.written(
          turn.lexicon(),
          (type, id) -> {
            leads
                .computeIfAbsent(each.key(), first -> new ArrayList<>())
                .add(Blueprint.key(type, id));
            if (turn.definitions().find(type, id).isEmpty()) {
              found.add(
                  new Finding(
                      each.label(),
                      "It names the " + type.name() + " " + id + ", which does not exist."));
            }
            return true;
          });
      each.traits().get(Room.EXITS).stream()
          .filter(exit -> exit.to().isEmpty())
          .forEach(
              exit ->
                  found.add(
                      new Finding(each.label(), "Its exit " + exit.name() + " leads nowhere.")));
      if (new DefinitionPiece(turn, each).traits().get(Fields.DESCRIPTION).isEmpty()
          && !area.equals(Ids.COMMON)) {
        found.add(new Finding(each.label(), "It has no description."));
      }
    }
    turn.lexicon().sections().stream()
        .filter(section -> Checkable.class.isAssignableFrom(section.type().row().shape()))
        .flatMap(section -> read(section.type()).stream())
        .forEach(
            each ->
                ((Checkable) each.value())
                    .doubts(this)
                    .forEach(doubt -> found.add(new Finding(each.label(), doubt))));
    return Stream.concat(unreachable(rooms, leads).stream(), found.stream()).distinct().toList();
  }

  /**
   * Finds the rooms that no entry point leads to. The entry points are the start room, rooms with
   * an exit to another area, and rooms that a terrain or a vehicle names.
   */
  private List<Finding> unreachable(List<Blueprint<?>> rooms, Map<String, List<String>> leads) {
    Deque<String> waiting =
        new ArrayDeque<>(List.of(Blueprint.key(Room.TYPE, turn.world().setup().start())));
    rooms.stream()
        .filter(
            room ->
                room.traits().get(Room.EXITS).stream()
                    .anyMatch(exit -> !exit.to().isEmpty() && !Ids.area(exit.to()).equals(area)))
        .map(Blueprint::key)
        .forEach(waiting::add);
    turn.lexicon().sections().stream()
        .filter(section -> section.joins() || section.type().equals(Terrain.TYPE))
        .flatMap(section -> read(section.type()).stream())
        .forEach(
            way -> way.written(turn.lexicon(), (type, id) -> waiting.add(Blueprint.key(type, id))));
    Set<String> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      String key = waiting.pop();
      if (seen.add(key)) {
        waiting.addAll(leads.getOrDefault(key, List.of()));
      }
    }
    List<Blueprint<?>> cutOff = rooms.stream().filter(room -> !seen.contains(room.key())).toList();
    return !rooms.isEmpty() && cutOff.size() == rooms.size()
        ? List.of(new Finding("area " + area, "No exit joins it to another area."))
        : cutOff.stream()
            .map(
                room ->
                    new Finding(room.label(), "No way leads to it from where the area is entered."))
            .toList();
  }

  private <T> List<Blueprint<?>> read(DefinitionType<T> type) {
    return turn.definitions().after(type, area + ":", MOST).stream()
        .flatMap(value -> Blueprint.of(turn.lexicon(), type, value).stream())
        .filter(each -> each.area().equals(area))
        .toList();
  }

  @Override
  public <T> Optional<T> find(DefinitionType<T> type, String id) {
    return turn.definitions().find(type, id);
  }

  @Override
  public boolean isCommand(String word) {
    return turn.lexicon().isCommand(word);
  }
}
