package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One side of a door. Two exits that face each other share a door if either of them declares it.
 * Its state is stored in both rooms, so that showing it needs no read of the other room.
 *
 * @param back the exit on its far side
 */
@PluginApi
public record Door(Place place, Exit exit, @Nullable Exit back) implements Thing, Openable {
  public static final Field<String> NAME =
      Field.of(
          "door", Formats.NAME, "", "The name of its door, if it has one. The way back shares it.");

  static Optional<Door> of(Place place, Exit exit) {
    Exit back = place.wayBack(exit).orElse(null);
    return Stream.concat(Stream.of(exit), Stream.ofNullable(back))
            .anyMatch(side -> side.traits().find(NAME).isPresent())
        ? Optional.of(new Door(place, exit, back))
        : Optional.empty();
  }

  @Override
  public String id() {
    return "door:" + exit.name();
  }

  @Override
  public Sort sort() {
    return Sort.EXIT;
  }

  @Override
  public Traits traits() {
    return exit.traits();
  }

  @Override
  public String name() {
    return either(NAME).orElseThrow();
  }

  @Override
  public List<String> aliases() {
    return exit.words().stream().map(word -> word + " door").toList();
  }

  @Override
  public Text mention() {
    return Text.of("the " + English.withoutArticle(name()));
  }

  @Override
  public Optional<String> key() {
    return either(KEY);
  }

  /** This read is a condition of the commit. */
  @Override
  public State state() {
    return Optional.ofNullable(place.changes().doors().get(exit.name())).orElseGet(this::usual);
  }

  @Override
  public void set(State state) {
    State kept = state == usual() ? null : state;
    place.change(changes -> changes.withDoor(exit.name(), kept));
    farSide()
        .ifPresent(far -> far.place.change(changes -> changes.withDoor(far.exit.name(), kept)));
  }

  /**
   * Its state after a reset. If its sides disagree, locked wins over closed, and closed over open.
   */
  public State usual() {
    return Stream.concat(Stream.of(exit), Stream.ofNullable(back))
        .flatMap(side -> side.traits().find(STATE).stream())
        .max(Comparator.naturalOrder())
        .orElse(STATE.usual());
  }

  public Optional<Door> farSide() {
    return Optional.ofNullable(back).map(way -> new Door(place.beyond(exit), way, exit));
  }

  private <T> Optional<T> either(Field<T> field) {
    return exit.traits()
        .find(field)
        .or(() -> Optional.ofNullable(back).flatMap(way -> way.traits().find(field)));
  }
}
