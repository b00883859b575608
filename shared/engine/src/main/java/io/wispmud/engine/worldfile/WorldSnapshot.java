package io.wispmud.engine.worldfile;

import io.wispmud.engine.fields.Section;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Divergence;
import io.wispmud.engine.turn.Lexicon;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * All of a game's stored definitions that world files can hold, read page by page.
 *
 * @param marks the marks of in-game edits, by definition key. They are read before the definitions,
 *     so that an edit made during the reading is never treated as exported.
 */
public record WorldSnapshot(
    Lexicon lexicon, Map<String, Blueprint<?>> definitions, Map<String, Divergence> marks) {
  private static final int PAGE = 1000;
  private static final int MARKS_AT_ONCE = 90;

  public static WorldSnapshot of(Turns turns) {
    Lexicon lexicon = turns.call(Turn::lexicon);
    Map<String, Divergence> marks = new HashMap<>();
    pages(
        turns,
        (turn, after) -> Divergence.after(turn.rows(), after, PAGE),
        Divergence::key,
        mark -> marks.put(mark.key(), mark));
    Map<String, Blueprint<?>> definitions = new LinkedHashMap<>();
    lexicon
        .sections()
        .forEach(section -> read(turns, section, each -> definitions.put(each.key(), each)));
    return new WorldSnapshot(lexicon, definitions, marks);
  }

  public boolean hasWorld() {
    return definitions.containsKey(Blueprint.key(Setup.TYPE, Setup.ID));
  }

  /** A definition as it is exported, without references to definitions that no longer exist. */
  Optional<Object> written(Blueprint<?> blueprint) {
    return blueprint.written(
        lexicon, (type, id) -> definitions.containsKey(Blueprint.key(type, id)));
  }

  /**
   * Records that these edits have been exported to a folder, so that a load from it may overwrite
   * them.
   */
  public void noteExported(Turns turns, String folder) {
    WorldLoader.inBatches(
        List.copyOf(marks.values()),
        mark -> 1,
        MARKS_AT_ONCE,
        batch ->
            turns.run(
                turn -> {
                  turn.rows()
                      .fetch(batch.stream().map(mark -> Divergence.ref(mark.key())).toList());
                  for (Divergence mark : batch) {
                    turn.rows()
                        .get(Divergence.ref(mark.key()))
                        .filter(now -> now.stamp().equals(mark.stamp()))
                        .ifPresent(
                            now ->
                                turn.rows().put(Divergence.ref(mark.key()), now.exported(folder)));
                  }
                }));
  }

  private static <T> void read(Turns turns, Section<T> section, Consumer<Blueprint<?>> each) {
    pages(
        turns,
        (turn, after) -> turn.definitions().after(section.type(), after, PAGE),
        section.id(),
        value -> {
          if (section.holds().test(value)) {
            each.accept(new Blueprint<>(section, value));
          }
        });
  }

  private static <T> void pages(
      Turns turns,
      BiFunction<Turn, String, List<T>> read,
      Function<T, String> id,
      Consumer<T> each) {
    List<T> page = List.of();
    do {
      String after = page.isEmpty() ? "" : id.apply(page.get(page.size() - 1));
      page = turns.call(turn -> read.apply(turn, after));
      page.forEach(each);
    } while (page.size() == PAGE);
  }
}
