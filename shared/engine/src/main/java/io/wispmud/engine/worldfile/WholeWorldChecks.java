package io.wispmud.engine.worldfile;

import io.wispmud.engine.definitions.Checkable;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Vocabulary;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Cell;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Prototypes;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.things.Terrain;
import io.wispmud.engine.turn.Blueprint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Runs the checks that need all of a world's definitions, such as for inheritance cycles and
 * unreachable rooms.
 *
 * @param definitions by key
 * @param named gives the keys of the definitions that one definition refers to
 */
record WholeWorldChecks(
    Map<String, Blueprint<?>> definitions,
    Function<String, List<String>> named,
    Vocabulary vocabulary)
    implements Checkable.Neighbours {
  /** What is wrong, by the key of the definition. */
  Map<String, String> faults() {
    Map<String, String> faults = new LinkedHashMap<>();
    definitions.forEach(
        (key, blueprint) -> {
          if (blueprint.value() instanceof Prototype prototype) {
            try {
              Prototypes.check(prototype, id -> find(Prototype.TYPE, id));
              checkHolder(prototype);
            } catch (Refusal refusal) {
              faults.put(key, refusal.getMessage());
            }
          } else if (blueprint.value() instanceof Setup setup && isDraft(Ids.area(setup.start()))) {
            faults.put(key, "The start room is in a draft. Publish its area, or start elsewhere.");
          }
          Stream.concat(
                  blueprint.traits().get(Room.EXITS).stream().map(Exit::to),
                  blueprint.traits().own(Setup.START).stream())
              .filter(
                  to ->
                      Cell.isId(to)
                          && find(Terrain.TYPE, Cell.terrain(to))
                              .filter(terrain -> Cell.at(terrain, Cell.point(to)).isEmpty())
                              .isPresent())
              .forEach(
                  to ->
                      faults.put(
                          key,
                          "No layer of the terrain covers "
                              + to
                              + ". Name a point that one does."));
        });
    return faults;
  }

  /**
   * The rooms, outside drafts, that no exit, action, terrain or vehicle leads to from the start.
   */
  List<Blueprint<?>> unreachable() {
    Map<String, List<String>> within = new HashMap<>();
    definitions.forEach(
        (key, blueprint) -> {
          Stream<String> rooms =
              blueprint.value() instanceof Terrain terrain
                  ? terrain.fixed().stream().map(Terrain.Fixed::room)
                  : blueprint.traits().own(Prototype.ROOM).stream();
          Stream.concat(
                  rooms.map(room -> Blueprint.key(Room.TYPE, room)),
                  blueprint.section().joins() ? named.apply(key).stream() : Stream.empty())
              .forEach(room -> within.computeIfAbsent(room, first -> new ArrayList<>()).add(key));
        });
    Set<String> seen = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(named.apply(Blueprint.key(Setup.TYPE, Setup.ID)));
    if (waiting.isEmpty()) {
      return List.of();
    }
    while (!waiting.isEmpty()) {
      String key = waiting.pop();
      if (seen.add(key)) {
        waiting.addAll(named.apply(key));
        waiting.addAll(within.getOrDefault(key, List.of()));
      }
    }
    return definitions.values().stream()
        .filter(
            each ->
                each.value() instanceof Room && !seen.contains(each.key()) && !isDraft(each.area()))
        .toList();
  }

  private void checkHolder(Prototype prototype) {
    prototype
        .traits()
        .own(Prototype.IN)
        .flatMap(id -> find(Prototype.TYPE, id))
        .ifPresent(
            holder -> {
              boolean holds =
                  holder.sort() == Sort.NPC
                      || Stream.iterate(
                              Optional.of(holder),
                              Optional::isPresent,
                              each ->
                                  each.flatMap(child -> child.traits().own(Prototype.PARENT))
                                      .flatMap(id -> find(Prototype.TYPE, id)))
                          .limit(Prototypes.DEEPEST)
                          .flatMap(Optional::stream)
                          .anyMatch(each -> each.traits().get(Item.CONTAINER));
              if (!holds || holder.equals(prototype)) {
                throw new Refusal("\"in\" must name another item that is a container, or an NPC.");
              }
            });
  }

  private boolean isDraft(String area) {
    return find(Area.TYPE, area).filter(Area::isDraft).isPresent();
  }

  @Override
  public boolean isCommand(String word) {
    return vocabulary.isCommand(word);
  }

  @Override
  public <T> Optional<T> find(DefinitionType<T> type, String id) {
    return Optional.ofNullable(definitions.get(Blueprint.key(type, id)))
        .map(found -> type.row().shape().cast(found.value()));
  }
}
