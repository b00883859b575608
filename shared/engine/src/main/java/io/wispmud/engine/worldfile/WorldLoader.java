package io.wispmud.engine.worldfile;

import io.wispmud.engine.events.Placed;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Catalogue;
import io.wispmud.engine.turn.Divergence;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Applies a {@link LoadPlan} in a series of turns. The order keeps the game playable throughout:
 * additions come before the changes that refer to them, and removals come last. If it is
 * interrupted, running the same load again does the rest.
 *
 * @param progress is told how many steps are done
 */
public record WorldLoader(Turns turns, LoadPlan plan, IntConsumer progress) {
  /**
   * The rows for one commit. A batch of changes gets fewer, to leave space for what listeners
   * write.
   */
  private static final int ROWS_OF_ADDITIONS = 95;

  private static final int ROWS_OF_CHANGES = 40;
  private static final int ROWS_OF_A_REVISION = 8;

  /** DynamoDB takes 4 MB in one commit, so a long definition counts as several rows. */
  private static final int CHARS_OF_A_ROW = 8000;

  public void run() {
    AtomicInteger done = new AtomicInteger();
    apply(step -> step.before() == null && !isSetup(step), ROWS_OF_ADDITIONS, done);
    apply(
        step -> step.before() != null && step.after() != null && !isSetup(step),
        ROWS_OF_CHANGES,
        done);
    place();
    apply(WorldLoader::isSetup, 1, done);
    apply(step -> step.after() == null, 1, done);
    inBatches(
        plan.settled(),
        mark -> 1,
        ROWS_OF_ADDITIONS,
        batch -> turns.run(turn -> settle(turn, batch)));
  }

  /**
   * Splits items into batches of a limited total cost. An item that costs more than the limit gets
   * a batch to itself.
   */
  static <T> void inBatches(
      List<T> items, ToIntFunction<T> cost, int most, Consumer<List<T>> work) {
    int from = 0;
    int spent = 0;
    for (int i = 0; i < items.size(); i++) {
      int next = cost.applyAsInt(items.get(i));
      if (spent + next > most && i > from) {
        work.accept(items.subList(from, i));
        from = i;
        spent = 0;
      }
      spent += next;
    }
    if (from < items.size()) {
      work.accept(items.subList(from, items.size()));
    }
  }

  private void apply(Predicate<LoadPlan.Step> chosen, int rows, AtomicInteger done) {
    // An area is added before its rooms and removed after them, so that a draft's rooms are never
    // open to players.
    List<LoadPlan.Step> steps =
        plan.steps().stream()
            .filter(chosen)
            .sorted(
                Comparator.comparing(
                    step -> step.subject().value() instanceof Area == (step.after() == null)))
            .toList();
    inBatches(
        steps,
        this::rowsOf,
        rows,
        batch -> {
          turns.run(turn -> write(turn, batch));
          progress.accept(done.addAndGet(batch.size()));
        });
  }

  private int rowsOf(LoadPlan.Step step) {
    Blueprint<?> subject = step.subject();
    return 2
        + Catalogue.terms(subject, plan.lexicon()).size()
        + Json.write(subject.value()).length() / CHARS_OF_A_ROW
        + (step.before() == null ? 0 : ROWS_OF_A_REVISION);
  }

  private static void write(Turn turn, List<LoadPlan.Step> batch) {
    turn.workshop().load();
    batch.stream()
        .map(LoadPlan.Step::subject)
        .collect(
            Collectors.groupingBy(
                each -> each.section().type(),
                Collectors.mapping(Blueprint::id, Collectors.toList())))
        .forEach(turn.definitions()::fetch);
    for (LoadPlan.Step step : batch) {
      Blueprint<?> subject = step.subject();
      Optional<?> now = turn.definitions().forEditing(subject.section().type(), subject.id());
      turn.require(
          now.equals(Optional.ofNullable(step.before()).map(Blueprint::value))
              || now.equals(Optional.ofNullable(step.after()).map(Blueprint::value)),
          "The "
              + subject.label()
              + " has just been changed in the game, so the load has stopped. Run it again to see"
              + " what is left.");
      if (step.after() == null) {
        turn.definitions().remove(subject.section().type(), subject.id());
      } else {
        subject.save(turn);
      }
      turn.rows().overwrite(Divergence.ref(subject.key()), null);
    }
  }

  /** A container is placed before what is in it. */
  private void place() {
    Map<String, Prototype> byId =
        plan.placed().stream().collect(Collectors.toMap(Prototype::id, prototype -> prototype));
    List<Prototype> ordered =
        plan.placed().stream()
            .sorted(
                Comparator.comparingLong(
                    prototype ->
                        Stream.iterate(
                                prototype,
                                Objects::nonNull,
                                inner -> byId.get(inner.traits().get(Prototype.IN)))
                            .limit(Limits.NESTING + 1)
                            .count()))
            .toList();
    inBatches(
        ordered,
        prototype ->
            prototype.traits().own(Prototype.IN).isPresent()
                ? Limits.NESTING + 2
                : prototype.sort() == Sort.NPC ? 4 : 2,
        ROWS_OF_ADDITIONS,
        batch ->
            turns.run(
                turn -> {
                  turn.world().originals().fetch(batch.stream().map(Prototype::id).toList());
                  batch.forEach(
                      prototype ->
                          turn.world()
                              .originals()
                              .place(prototype)
                              .ifPresent(made -> turn.publish(new Placed(made))));
                }));
  }

  private static void settle(Turn turn, List<Divergence> marks) {
    turn.rows().fetch(marks.stream().map(mark -> Divergence.ref(mark.key())).toList());
    for (Divergence mark : marks) {
      if (turn.rows()
          .get(Divergence.ref(mark.key()))
          .filter(now -> now.stamp().equals(mark.stamp()))
          .isPresent()) {
        turn.rows().delete(Divergence.ref(mark.key()));
      }
    }
  }

  private static boolean isSetup(LoadPlan.Step step) {
    return step.subject().value() instanceof Setup;
  }
}
