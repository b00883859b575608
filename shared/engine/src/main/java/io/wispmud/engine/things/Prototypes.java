package io.wispmud.engine.things;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Looks up prototypes and resolves their inheritance. Get it from {@link World#prototypes}. */
@PluginApi
public record Prototypes(Definitions definitions) {
  public static final int DEEPEST = 10;

  /** A prototype, even if it has been removed. */
  public Optional<Prototype> find(String id) {
    return definitions.find(Prototype.TYPE, id).or(() -> definitions.find(Prototype.RETIRED, id));
  }

  /** Whether there is a prototype of this id and sort. One that has been removed does not count. */
  @Internal
  public boolean exists(String id, Sort sort) {
    return definitions.find(Prototype.TYPE, id).filter(found -> found.sort() == sort).isPresent();
  }

  /** A prototype and its ancestors, nearest first. */
  public List<Prototype> lineage(@Nullable String id) {
    List<Prototype> line = new ArrayList<>();
    for (Optional<Prototype> next = Optional.ofNullable(id).flatMap(this::find);
        next.isPresent() && line.size() <= DEEPEST;
        next = next.get().traits().own(Prototype.PARENT).flatMap(this::find)) {
      line.add(next.get());
    }
    return line;
  }

  /** The nearest of a prototype and its ancestors that sets a field itself. */
  public Optional<String> declaring(@Nullable String id, Field<?> field) {
    return lineage(id).stream()
        .filter(prototype -> prototype.traits().own(field).isPresent())
        .map(Prototype::id)
        .findFirst();
  }

  /** A prototype's fields, with all that it inherits. */
  public Traits traits(@Nullable String id) {
    return layered(lineage(id));
  }

  public Traits traits(Design design) {
    return design.traits().over(traits(design.prototype()));
  }

  /** A prototype's name with the definite article, if it takes one: "the miller", or "Ann". */
  public String definite(String id) {
    return English.withArticle(traits(id).get(Fields.NAME)).replaceFirst("^an? ", "the ");
  }

  public Sort sort(Design design) {
    return Optional.ofNullable(design.prototype())
        .flatMap(this::find)
        .map(Prototype::sort)
        .orElse(Sort.ITEM);
  }

  /** Whether a thing was made from a prototype, or from one that inherits from it. */
  public boolean descends(Design design, String ancestor) {
    return lineage(design.prototype()).stream()
        .anyMatch(prototype -> prototype.id().equals(ancestor));
  }

  /** Refuses a prototype whose parents form a cycle, go too deep, or mix items and NPCs. */
  public static void check(Prototype prototype, Function<String, Optional<Prototype>> others) {
    Optional<Prototype> next = Optional.of(prototype);
    for (int depth = 0; next.isPresent(); depth++) {
      if (depth == DEEPEST) {
        throw new Refusal(
            "The parents of "
                + prototype.id()
                + " go round in a circle, or more than "
                + DEEPEST
                + " deep. Remove one.");
      } else if (next.get().sort() != prototype.sort()) {
        throw new Refusal(
            "An item and an NPC cannot inherit from each other. Give "
                + prototype.id()
                + " another parent.");
      }
      next = next.get().traits().own(Prototype.PARENT).flatMap(others);
    }
  }

  private static Traits layered(List<Prototype> line) {
    return line.isEmpty()
        ? Traits.NONE
        : line.get(0).traits().over(layered(line.subList(1, line.size())));
  }
}
