package io.wispmud.engine.worldfile;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Writing;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Divergence;
import io.wispmud.engine.turn.Lexicon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes that loading a world's files would make to a game.
 *
 * @param settled the marks of in-game edits that the files now agree with, which can be cleared
 * @param placed the prototypes that name a room for their original
 * @param left how many of the game's definitions are not in the files, and are kept
 */
public record LoadPlan(
    Lexicon lexicon, List<Step> steps, List<Divergence> settled, List<Prototype> placed, int left) {
  /**
   * The change to one definition.
   *
   * @param before null if it is added
   * @param after null if it is removed
   * @param keys the keys of the fields that differ
   * @param overrules the in-game edit that it would undo, if any
   */
  public record Step(
      @Nullable Blueprint<?> before,
      @Nullable Blueprint<?> after,
      List<String> keys,
      @Nullable Divergence overrules) {
    public Blueprint<?> subject() {
      return requireNonNull(after == null ? before : after);
    }

    @Override
    public String toString() {
      return (before == null ? "+ " : after == null ? "- " : "~ ")
          + subject().label()
          + (keys.isEmpty() ? "" : ": " + String.join(", ", keys))
          + (overrules == null
              ? ""
              : " ("
                  + (before == null ? "destroyed" : "edited")
                  + " in the game by "
                  + overrules.by()
                  + ")");
    }
  }

  /**
   * Compares a game with some files.
   *
   * @param folder names where the files are; they may overwrite an in-game edit that has been
   *     exported there
   * @param prune whether to remove all that the files lack, even other areas and what was built in
   *     the game
   */
  public static LoadPlan of(WorldSnapshot game, WorldContent files, String folder, boolean prune) {
    List<Step> steps = new ArrayList<>();
    List<Divergence> settled = new ArrayList<>();
    Set<String> given = new HashSet<>();
    for (Blueprint<?> wanted : files.definitions()) {
      given.add(wanted.key());
      Blueprint<?> stored = game.definitions().get(wanted.key());
      Divergence mark = game.marks().get(wanted.key());
      if (mark != null && files.builtIn().contains(wanted.key())) {
        continue;
      }
      List<String> keys =
          stored == null
              ? List.of()
              : differences(
                  game.written(stored), wanted.written(game.lexicon(), (type, id) -> true));
      if (stored == null || !keys.isEmpty() || !stored.section().equals(wanted.section())) {
        steps.add(
            new Step(
                stored,
                stored == null ? wanted : keeping(stored, wanted, game.lexicon()),
                keys,
                unseen(mark, folder)));
      } else if (mark != null && !wanted.area().equals(Ids.COMMON)) {
        settled.add(mark);
      }
    }
    int left = 0;
    for (Blueprint<?> stored : game.definitions().values()) {
      if (!given.contains(stored.key())) {
        Divergence mark = unseen(game.marks().get(stored.key()), folder);
        boolean theirs =
            mark == null
                && given.contains(Blueprint.key(Area.TYPE, stored.area()))
                && game.written(stored).isPresent();
        if (stored.section().scope() != Section.Scope.LASTING && (theirs || prune)) {
          steps.add(new Step(stored, null, List.of(), mark));
        } else {
          left++;
        }
      }
    }
    return new LoadPlan(
        game.lexicon(),
        steps,
        settled,
        files.all(Prototype.class).stream()
            .filter(prototype -> prototype.traits().own(Prototype.ROOM).isPresent())
            .toList(),
        left);
  }

  /**
   * The step that gives a game one definition as it is in the files. {@code stored} is null if the
   * game lacks it.
   */
  public static Step bringing(@Nullable Blueprint<?> stored, Blueprint<?> wanted, Lexicon lexicon) {
    return stored == null
        ? new Step(null, wanted, List.of(), null)
        : new Step(
            stored,
            keeping(stored, wanted, lexicon),
            differences(
                stored.written(lexicon, (type, id) -> true),
                wanted.written(lexicon, (type, id) -> true)),
            null);
  }

  /** The steps that would undo an edit which was made in the game. */
  public List<Step> conflicts() {
    return steps.stream().filter(step -> step.overrules() != null).toList();
  }

  public String summary() {
    long added = steps.stream().filter(step -> step.before() == null).count();
    long removed = steps.stream().filter(step -> step.after() == null).count();
    return "%d added, %d changed, %d removed"
        .formatted(added, steps.size() - added - removed, removed);
  }

  private static @Nullable Divergence unseen(@Nullable Divergence mark, String folder) {
    return mark == null || mark.exportedTo().contains(folder) ? null : mark;
  }

  /**
   * The new definition, keeping what files do not hold, such as its maker and its texts' authors.
   */
  private static Blueprint<?> keeping(Blueprint<?> stored, Blueprint<?> wanted, Lexicon lexicon) {
    List<Field<?>> fields = stored.section().fields().apply(lexicon);
    return wanted.with(
        new Authorship(new Writing(lexicon, wanted.area(), (type, id) -> true, true))
            .keep(stored.traits(), wanted.traits(), fields)
            .over(stored.traits().without(fields))
            .flat());
  }

  /**
   * The keys whose values differ. Values are compared as JSON text, since the order of exits
   * matters.
   */
  static List<String> differences(Optional<Object> one, Optional<Object> other) {
    Map<?, ?> first = (Map<?, ?>) one.orElse(Map.of());
    Map<?, ?> second = (Map<?, ?>) other.orElse(Map.of());
    return Stream.concat(first.keySet().stream(), second.keySet().stream())
        .distinct()
        .filter(
            key ->
                !Json.write(Collections.singletonList(first.get(key)))
                    .equals(Json.write(Collections.singletonList(second.get(key)))))
        .map(Object::toString)
        .toList();
  }
}
